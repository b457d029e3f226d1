package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.io.out.TrackMateNames;
import fiji.plugin.likeness.io.out.TrackMateNames.Feature;
import fiji.plugin.trackmate.Dimension;
import fiji.plugin.trackmate.FeatureModel;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.ModelChangeEvent;
import fiji.plugin.trackmate.ModelChangeListener;
import fiji.plugin.trackmate.Settings;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.features.FeatureAnalyzer;
import fiji.plugin.trackmate.providers.SpotMorphologyAnalyzerProvider;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.ImageIcon;

/** Declares the Likeness features of spots or of edges. It uses only what TrackMate 7 has too, where it also loads. */
public abstract class Features implements FeatureAnalyzer {
    private final TrackMateNames.Target target;

    Features(TrackMateNames.Target target) {
        this.target = target;
    }

    static boolean isAdded(Spot spot) {
        Double added = spot.getFeature(Feature.ADDED.key());
        return added != null && added != 0;
    }

    /** Adds every analyzer that the wizard would. Those of shape are for spots with outlines. */
    static void addAnalyzers(Settings settings, boolean ofShape) {
        settings.addAllAnalyzers();
        if (ofShape) {
            var shapes = new SpotMorphologyAnalyzerProvider(settings.imp.getNChannels());
            shapes.getKeys().forEach(key -> settings.addSpotAnalyzerFactory(shapes.getFactory(key)));
        }
    }

    /** Does the analyzers' work for a model that may lack them: a loaded session has only those that its file names. */
    static void attachTo(Model model) {
        FeatureModel features = model.getFeatureModel();
        Features spot = new SpotFeatures<>();
        features.declareSpotFeatures(
                spot.getFeatures(),
                spot.getFeatureNames(),
                spot.getFeatureShortNames(),
                spot.getFeatureDimensions(),
                spot.getIsIntFeature());
        Features edge = new EdgeFeatures();
        features.declareEdgeFeatures(
                edge.getFeatures(),
                edge.getFeatureNames(),
                edge.getFeatureShortNames(),
                edge.getFeatureDimensions(),
                edge.getIsIntFeature());
        model.addModelChangeListener(new EdgeListener(model));
    }

    /** Equal for one model, whose set of listeners therefore holds it once. */
    private record EdgeListener(Model model) implements ModelChangeListener {
        @Override
        public void modelChanged(ModelChangeEvent event) {
            if (event.getEventID() == ModelChangeEvent.TRACKS_COMPUTED) {
                LinkEdge.store(model.getTrackModel().edgeSet(), model.getFeatureModel());
            }
        }
    }

    private Stream<Feature> own() {
        return Stream.of(Feature.values()).filter(feature -> feature.target() == target);
    }

    private <V> Map<String, V> byKey(Function<Feature, V> property) {
        return own().collect(Collectors.toMap(Feature::key, property));
    }

    @Override
    public List<String> getFeatures() {
        return own().map(Feature::key).toList();
    }

    @Override
    public Map<String, String> getFeatureNames() {
        return byKey(Feature::title);
    }

    @Override
    public Map<String, String> getFeatureShortNames() {
        return byKey(Feature::shortName);
    }

    @Override
    public Map<String, Dimension> getFeatureDimensions() {
        return byKey(feature -> Dimension.NONE);
    }

    @Override
    public Map<String, Boolean> getIsIntFeature() {
        return byKey(Feature::isInt);
    }

    @Override
    public boolean isManualFeature() {
        return false;
    }

    @Override
    public String getKey() {
        return TrackMateNames.moduleKey(target + "-features");
    }

    @Override
    public String getName() {
        return "Likeness " + target.name().toLowerCase(Locale.ROOT) + " features";
    }

    @Override
    public String getInfoText() {
        return "Values that the Likeness trackers record.";
    }

    @Override
    public ImageIcon getIcon() {
        return null;
    }
}

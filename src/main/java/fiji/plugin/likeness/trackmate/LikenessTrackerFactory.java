package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.io.out.TrackMateNames;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.likeness.ui.SettingsMap;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.TrackMateFactoryBase;
import fiji.plugin.trackmate.gui.components.ConfigurationPanel;
import fiji.plugin.trackmate.tracking.SpotImageTrackerFactory;
import fiji.plugin.trackmate.tracking.SpotTracker;
import fiji.plugin.trackmate.tracking.SpotTrackerFactory;
import ij.ImagePlus;
import java.util.Map;
import org.jdom2.Element;

/**
 * Offers one Likeness tracker to TrackMate. A subclass names the tracker and is annotated as a plugin.
 *
 * <p>{@code TrackMateFactoryBase} is named on purpose. TrackMate 7 lacks it, so it cannot load these factories and
 * skips them; otherwise it would list them and fail on the methods that version 8 renamed.
 */
public abstract class LikenessTrackerFactory
        implements SpotImageTrackerFactory, TrackMateFactoryBase<SpotTrackerFactory> {
    private final String key;

    LikenessTrackerFactory(String key) {
        this.key = key;
    }

    /** Looked up on use, so that listing TrackMate's modules cannot fail here. */
    Tracker tracker() {
        return Likeness.trackers().stream()
                .filter(tracker -> tracker.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The plugin index lacks the tracker " + key));
    }

    @Override
    public String getKey() {
        return TrackMateNames.moduleKey(key);
    }

    @Override
    public String getName() {
        return "Likeness: " + tracker().title();
    }

    @Override
    public String getInfoText() {
        return "<html>" + ParameterForm.html(tracker().help()) + "</html>";
    }

    @Override
    public Map<String, Object> getDefaultSettings() {
        return SettingsMap.of(tracker().defaults());
    }

    @Override
    public String checkSettings(Map<String, Object> settings) {
        return ModuleSettings.check(tracker(), settings);
    }

    @Override
    public String marshal(Map<String, Object> settings, Element element) {
        return ModuleSettings.marshal(tracker(), settings, element);
    }

    @Override
    public String unmarshal(Element element, Map<String, Object> settings) {
        return ModuleSettings.unmarshal(tracker(), element, settings);
    }

    @Override
    public String toString(Map<String, Object> settings) {
        return ModuleSettings.describe(tracker(), settings);
    }

    @Override
    public ConfigurationPanel getTrackerConfigurationPanel(Model model, ImagePlus image) {
        Features.attachTo(model);
        return new TrackerPanel(getName(), tracker(), model, image);
    }

    @Override
    public SpotTracker create(SpotCollection spots, Map<String, Object> settings, ImagePlus image) {
        return new LikenessSpotTracker(tracker(), spots, settings, image);
    }
}

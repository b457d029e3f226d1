package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.imagej.session.Tracked;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.result.TrackMateNames;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.task.Words;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.ModelChangeEvent;
import fiji.plugin.trackmate.ModelChangeListener;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.util.TMUtils;
import ij.IJ;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.swing.SwingUtilities;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.scijava.event.EventHandler;
import org.scijava.event.EventService;
import org.scijava.object.event.ObjectsAddedEvent;

/**
 * Takes the links that a user draws or cuts with TrackMate's own tools, and the spots that they delete, as decisions.
 * It is equal for one model, whose set of listeners therefore holds it once.
 */
record EditRecorder(Model model, ImagePlus image) implements ModelChangeListener {
    /** The service refers to its subscribers weakly. */
    private static final Watcher WATCHER = new Watcher();

    private static final AtomicBoolean WATCHING = new AtomicBoolean();

    /** Set while Likeness itself changes a model. */
    private static final ThreadLocal<Boolean> OWN = ThreadLocal.withInitial(() -> false);

    /** TrackMate tells no plugin of a session that it has loaded, but it registers each with SciJava. */
    static final class Watcher {
        @EventHandler
        void added(ObjectsAddedEvent event) {
            for (Object item : event.getItems()) {
                if (item instanceof TrackMate session) {
                    attachTo(session.getModel(), session.getSettings().imp);
                }
            }
        }
    }

    static void watchSessions() {
        if (!WATCHING.getAndSet(true)) {
            TMUtils.getContext().service(EventService.class).subscribe(WATCHER);
        }
    }

    static void attachTo(Model model, ImagePlus image) {
        if (image != null) {
            List<Correction> corrections =
                    StoredDecisions.of(model.getSpots(), image).corrections();
            StoredDecisions.write(
                    corrections.isEmpty() ? keptLinks(model, image) : corrections, model.getSpots(), image);
            model.addModelChangeListener(new EditRecorder(model, image));
        }
    }

    /** The review of Likeness 0.3 marked the links that a user kept. */
    private static List<Correction> keptLinks(Model model, ImagePlus image) {
        var tracks = model.getTrackModel();
        List<DefaultWeightedEdge> kept = tracks.edgeSet().stream()
                .filter(edge -> Objects.equals(model.getFeatureModel().getEdgeFeature(edge, "LIKENESS_LINK_KEPT"), 1.0))
                .toList();
        if (kept.isEmpty()) {
            return List.of();
        }
        Movie movie = Movies.of(image);
        return kept.stream()
                .map(edge -> Correction.of(
                        Action.LINK,
                        Spots.detection(tracks.getEdgeSource(edge), movie),
                        Spots.detection(tracks.getEdgeTarget(edge), movie)))
                .toList();
    }

    /** Changes a model without that counting as the user's decision. */
    static void unrecorded(Model model, Runnable change) {
        OWN.set(true);
        model.beginUpdate();
        try {
            change.run();
        } finally {
            model.endUpdate();
            OWN.remove();
        }
    }

    @Override
    public void modelChanged(ModelChangeEvent event) {
        Decisions decisions = Decisions.of(image);
        if (event.getEventID() == ModelChangeEvent.TRACKS_COMPUTED
                || event.getEventID() == ModelChangeEvent.SPOTS_COMPUTED) {
            decisions.closeReview();
            Tracked.detachFrom(image);
            StoredDecisions.write(decisions.corrections(), model.getSpots(), image);
            // The wizard clears the tracks on its way back to the choice of tracker.
            if (event.getEventID() == ModelChangeEvent.TRACKS_COMPUTED
                    && !decisions.corrections().isEmpty()
                    && !usesLikeness(event)) {
                IJ.log("Likeness: Keeping "
                        + Words.count(decisions.corrections().size(), "correction")
                        + " for the tracker Likeness: Automatic. TrackMate's own trackers ignore corrections.");
            }
        } else if (event.getEventID() == ModelChangeEvent.MODEL_MODIFIED
                && !OWN.get()
                && (decisions.review().isPresent() || !decisions.corrections().isEmpty() || usesLikeness(event))) {
            record(event, decisions);
        }
    }

    private boolean usesLikeness(ModelChangeEvent event) {
        return Stream.concat(event.getEdges().stream(), model.getTrackModel().edgeSet().stream())
                .anyMatch(edge -> edge instanceof LinkEdge
                        || model.getFeatureModel().getEdgeFeature(edge, TrackMateNames.Feature.LINK_METHOD.key())
                                != null);
    }

    private void record(ModelChangeEvent event, Decisions decisions) {
        Movie movie = Movies.of(image);
        List<Correction> decision = new ArrayList<>();
        List<Spot> removed = event.getSpots().stream()
                .filter(spot -> Objects.equals(event.getSpotFlag(spot), ModelChangeEvent.FLAG_SPOT_REMOVED))
                .toList();
        for (int flag : new int[] {ModelChangeEvent.FLAG_EDGE_REMOVED, ModelChangeEvent.FLAG_EDGE_ADDED}) {
            for (DefaultWeightedEdge edge : event.getEdges()) {
                Spot one = model.getTrackModel().getEdgeSource(edge);
                Spot other = model.getTrackModel().getEdgeTarget(edge);
                boolean lasts =
                        !removed.contains(one) && !removed.contains(other) && one.diffTo(other, Spot.FRAME) != 0;
                if (lasts && Objects.equals(event.getEdgeFlag(edge), flag)) {
                    Action action = flag == ModelChangeEvent.FLAG_EDGE_ADDED ? Action.LINK : Action.CUT;
                    decision.add(Correction.of(action, given(one, other, movie), given(other, one, movie)));
                }
            }
        }
        List<Correction> gone = removed.stream()
                .filter(spot -> !LikenessFeatures.isAdded(spot))
                .map(spot -> Correction.of(Action.REMOVE, Spots.detection(spot, movie)))
                .toList();
        if (decisions.review().isPresent()) {
            decision.addAll(gone);
            if (!decision.isEmpty()) {
                SwingUtilities.invokeLater(() -> decisions.review().ifPresent(window -> window.adopt(decision)));
            }
        } else {
            List<Correction> all = new ArrayList<>(decisions.corrections());
            all.removeIf(earlier -> decision.stream()
                    .anyMatch(later ->
                            later.at().equals(earlier.at()) && later.to().equals(earlier.to())));
            all.addAll(decision);
            gone.stream().filter(removal -> !isCovered(removal.at(), movie)).forEach(all::add);
            StoredDecisions.write(all, model.getSpots(), image);
        }
    }

    /** The place of a deleted twin would mean the spot that is left. */
    private boolean isCovered(Place place, Movie movie) {
        return StreamSupport.stream(
                        model.getSpots().iterable(place.frame(), true).spliterator(), false)
                .anyMatch(spot -> Spots.detection(spot, movie).box().contains(place.point()));
    }

    /** A spot that filled a gap will be gone in the next run, so the spot beyond it is meant. */
    private Detection given(Spot spot, Spot partner, Movie movie) {
        Spot at = spot;
        double away = Math.signum(spot.diffTo(partner, Spot.FRAME));
        while (LikenessFeatures.isAdded(at)) {
            Spot here = at;
            List<Spot> beyond = SpotTracks.neighbours(here, model)
                    .filter(next -> next.diffTo(here, Spot.FRAME) * away > 0)
                    .toList();
            if (beyond.size() != 1) {
                break;
            }
            at = beyond.get(0);
        }
        return Spots.detection(at, movie);
    }
}

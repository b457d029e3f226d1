package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.imagej.command.Commands;
import fiji.plugin.likeness.imagej.review.Reviewed;
import fiji.plugin.likeness.imagej.session.TrackOrigin;
import fiji.plugin.likeness.imagej.session.Tracked;
import fiji.plugin.likeness.imagej.source.Source;
import fiji.plugin.likeness.io.result.Version;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.proofread.Proofreader;
import fiji.plugin.likeness.proofread.Revision;
import fiji.plugin.likeness.report.Provenance;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.ui.SettingsMap;
import fiji.plugin.likeness.ui.review.ReviewHost;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.SelectionModel;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.AbstractTMAction;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import ij.ImagePlus;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Opens the review of a session's tracks. TrackMate runs it off the event thread, where they are solved. */
final class ReviewAction extends AbstractTMAction {
    @Override
    public void execute(TrackMate session, SelectionModel selection, DisplaySettings style, Frame wizard) {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new BadInputException("The review needs a display");
            }
            Model model = session.getModel();
            ImagePlus image = session.getSettings().imp;
            SpotTracks spots = new SpotTracks(model, Spots.movie(image));
            if (spots.graph().links().isEmpty()) {
                throw new BadInputException("There are no links to review; track first");
            }
            EditRecorder.attachTo(model, image);
            Reviewed tracks = reviewed(session, spots.graph());
            Commands.withProgress(progress -> {
                tracks.show(
                        tracks.open(progress),
                        new SessionHost(model, selection, spots, tracks),
                        Stream.<Window>ofNullable(wizard).toList());
                return "";
            });
        } catch (BadInputException e) {
            logger.error(e.getMessage() + "\n");
        } catch (CancellationException e) {
            logger.log("Cancelled.\n");
        }
    }

    /** With all that Likeness knows of the tracks if it opened the session, and else with what the session says. */
    static Reviewed reviewed(TrackMate session, TrackGraph graph) {
        ImagePlus image = session.getSettings().imp;
        Movie movie = Spots.movie(image);
        Optional<Tracked> known = Tracked.of(image, movie);
        Provenance provenance = known.map(Tracked::provenance).orElseGet(() -> provenance(session));
        TrackOrigin origin = known.map(Tracked::origin).orElse(TrackOrigin.of(Source.fileOf(image)));
        return new Reviewed(image, movie, graph, provenance, origin);
    }

    private static Provenance provenance(TrackMate session) {
        if (!(session.getSettings().trackerFactory instanceof LikenessTrackerFactory factory)) {
            return Provenance.foreign("a TrackMate session");
        }
        Settings settings = SettingsMap.read(factory.tracker().parameters(), session.getSettings().trackerSettings);
        Provenance.Stage stage = new Provenance.Stage(factory.tracker().key(), settings, settings);
        return new Provenance(
                Version.current(),
                Optional.empty(),
                Optional.of(stage),
                "a TrackMate session",
                factory instanceof AutoTrackerFactory);
    }

    private record SessionHost(Model model, SelectionModel selection, SpotTracks spots, Reviewed tracks)
            implements ReviewHost {
        @Override
        public void show(Detection object) {
            selection.clearSelection();
            spots.spotOf(object).ifPresent(selection::addSpotToSelection);
            tracks.turnTo(object);
        }

        @Override
        public void changed(Revision revision) {
            selection.clearSelection();
            spots.show(revision.graph());
            StoredDecisions.write(revision.proofs().corrections(), model.getSpots(), tracks.image());
        }

        @Override
        public String save(Proofreader session) {
            return tracks.save(session.concluded(), session.now().proofs());
        }

        @Override
        public boolean needsSaving() {
            return false;
        }
    }
}

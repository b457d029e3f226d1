package fiji.plugin.likeness.imagej.review;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.batch.TrackedObjects;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Recording;
import fiji.plugin.likeness.imagej.command.Commands;
import fiji.plugin.likeness.imagej.command.OptionsDialog;
import fiji.plugin.likeness.imagej.session.Decisions;
import fiji.plugin.likeness.imagej.session.TrackOrigin;
import fiji.plugin.likeness.imagej.show.Focus;
import fiji.plugin.likeness.imagej.show.TrackOverlay;
import fiji.plugin.likeness.imagej.source.Source;
import fiji.plugin.likeness.imagej.track.Request;
import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.io.result.CorrectionsFile;
import fiji.plugin.likeness.io.result.ResultFolder;
import fiji.plugin.likeness.io.result.ResultFolder.Export;
import fiji.plugin.likeness.io.result.SavedRun;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Locator;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Track;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.proofread.GraphEditor;
import fiji.plugin.likeness.proofread.Proofreader;
import fiji.plugin.likeness.report.Provenance;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Words;
import fiji.plugin.likeness.track.Proofs;
import fiji.plugin.likeness.ui.TimeAxis;
import fiji.plugin.likeness.ui.review.ReviewHost;
import fiji.plugin.likeness.ui.review.ReviewWindow;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;

/** Tracks on an image that are to be proofread, whichever program shows them. */
public record Reviewed(ImagePlus image, Movie movie, TrackGraph graph, Provenance provenance, TrackOrigin origin) {
    private static final String AUTO = "auto";

    /**
     * Tracks of {@code auto} are tracked again, so that it can solve anew. The user decides if that would change them.
     */
    public Proofreader open(Progress progress) {
        List<Correction> corrections = Decisions.of(image).corrections();
        Proofreader session = provenance
                .tracker()
                .filter(stage -> stage.key().equals(AUTO))
                .flatMap(stage -> relink(stage, corrections, progress))
                .orElseGet(() -> new Proofreader(new GraphEditor(graph, movie), corrections));
        session.now().misfits().forEach(misfit -> progress.note("Warning: " + misfit));
        return session;
    }

    private Optional<Proofreader> relink(Provenance.Stage stage, List<Correction> corrections, Progress progress) {
        Likeness tracker = Likeness.tracker(AUTO);
        tracker = tracker.set(apply(stage, tracker.settings()));
        Recording objects = origin.objects()
                .or(() -> origin.folder().flatMap(SavedRun::in).flatMap(run -> TrackedObjects.of(run, movie, progress)))
                .filter(this::holdsAll)
                .orElseGet(() -> new Recording(movie, shown()));
        // Escape in ImageJ must not end a session that has opened.
        AtomicBoolean opening = new AtomicBoolean(true);
        Proofreader session = tracker.threads(Prefs.getThreads())
                .corrections(corrections)
                .progress(new Progress() {
                    @Override
                    public void update(String name, int done, int total) {
                        progress.update(name, done, total);
                    }

                    @Override
                    public boolean isCancelled() {
                        return opening.get() && progress.isCancelled();
                    }
                })
                .proofread(objects.movie(), objects.detections());
        opening.set(false);
        int changed = session.now().differences(graph).size();
        if (changed == 0 || mayChange(changed)) {
            return Optional.of(session);
        }
        session.close();
        return Optional.empty();
    }

    private static Settings apply(Provenance.Stage stage, Settings defaults) {
        Settings settings = defaults;
        for (Provenance.Setting setting : stage.given()) {
            settings = settings.has(setting.key()) ? settings.with(setting.key(), setting.text()) : settings;
        }
        return settings;
    }

    /** The user may have added spots in TrackMate since the first tracking. */
    private boolean holdsAll(Recording objects) {
        return graph.detections().all().stream()
                .filter(object -> !object.isAdded())
                .allMatch(object -> Locator.at(
                                object.position(), objects.detections().in(object.frame()), movie.sliceSpacing())
                        .isPresent());
    }

    /** The objects of the tracks, without those that only fill gaps. */
    private Detections shown() {
        Set<Detection> redrawn = graph.events().stream()
                .filter(event -> event.kind() == Event.Kind.REPAIR)
                .map(Event::subject)
                .collect(Collectors.toSet());
        return new Detections(graph.detections().all().stream()
                .filter(object -> !object.isAdded() || redrawn.contains(object))
                .toList());
    }

    private static boolean mayChange(int links) {
        String[] answers = {"Track again", "Keep the tracks"};
        return JOptionPane.showOptionDialog(
                        IJ.getInstance(),
                        "To learn from your decisions, Likeness tracks these objects again. That changes "
                                + Words.count(links, "link")
                                + ".\nIf you keep the tracks as they are,"
                                + " a decision changes only what it says.",
                        "Likeness",
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.QUESTION_MESSAGE,
                        null,
                        answers,
                        answers[0])
                == 0;
    }

    /** Asks for a folder and the exports, and writes the whole result. Returns a line for the user. */
    public String save(TrackGraph corrected, Proofs proofs) {
        Map<String, Object> options = OptionsDialog.ask(() -> new SaveDialog(origin.folder()));
        Path out = Path.of(options.get(Request.OUT).toString());
        Commands.withProgress(progress -> {
            write(
                    corrected,
                    proofs,
                    out,
                    Export.parse(options.get(Request.EXPORT).toString()),
                    progress);
            return "";
        });
        return "Saved to " + out.toAbsolutePath();
    }

    public void write(TrackGraph corrected, Proofs proofs, Path out, Set<Export> exports, Progress progress) {
        Optional<SavedRun> run = origin.folder().flatMap(SavedRun::in);
        Settings measuring = Settings.defaults(Analysis.PARAMETERS);
        for (SavedRun.Value value : run.map(SavedRun::values).orElse(List.of())) {
            measuring = measuring.has(value.key()) ? measuring.with(value.key(), value.text()) : measuring;
        }
        Movie stored = Source.fileOf(image).stream()
                .findFirst()
                .map(file -> Movies.storedIfSame(movie, file, progress))
                .orElse(movie);
        ResultFolder.check(out, exports, stored, origin.inputs())
                .measuring(measuring)
                .write(corrected, provenance, proofs, run, progress);
    }

    /** Opens the window beside the image and any others that must stay in view. */
    public void show(Proofreader session, ReviewHost host, List<Window> inView) {
        SwingUtilities.invokeLater(() -> {
            host.changed(session.now());
            ReviewWindow window = new ReviewWindow(image.getTitle(), session, movie, host);
            Decisions decisions = Decisions.of(image);
            decisions.reviewIn(window);
            List<Window> needed = Stream.concat(Stream.ofNullable(image.getWindow()), inView.stream())
                    .toList();
            needed.forEach(other -> whenClosed(other, () -> {
                window.dispose();
                if (window.hasUnsavedWork() && decisions.wereLastMadeIn(window)) {
                    rescue(decisions.corrections());
                }
            }));
            Optional.ofNullable(image.getCanvas()).ifPresent(canvas -> passClicks(canvas, window));
            whenClosed(window, () -> TrackOverlay.highlightNothing(image));
            window.open(needed);
        });
    }

    /** Brings an object into view, and rings it. */
    public void turnTo(Detection object) {
        if (image.getProcessor() != null) {
            Focus.turnTo(object, movie, image);
            TrackOverlay.highlight(new Track(0, 0, 0, List.of(object)), movie, image);
        }
    }

    /** ImageJ closes an image whose pixels are unchanged without asking. */
    private void rescue(List<Correction> corrections) {
        try {
            Path file = Files.createTempFile("likeness-corrections-", ".csv");
            CorrectionsFile.write(file, corrections, movie);
            IJ.log("Likeness: The image was closed with unsaved decisions. They are in " + file);
        } catch (IOException e) {
            IJ.log("Likeness: The image was closed with unsaved decisions, which are lost: " + e.getMessage());
        }
    }

    private void passClicks(ImageCanvas canvas, ReviewWindow window) {
        MouseAdapter clicks = new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event)
                        && !event.isShiftDown()
                        && Toolbar.getToolId() != Toolbar.MAGNIFIER) {
                    double z = movie.layout().is3d() ? (image.getSlice() - 0.5) * movie.sliceSpacing() : 0;
                    window.click(new Place(
                            TimeAxis.shown(image, movie),
                            new Point(canvas.offScreenXD(event.getX()), canvas.offScreenYD(event.getY()), z)));
                }
            }
        };
        canvas.addMouseListener(clicks);
        whenClosed(window, () -> canvas.removeMouseListener(clicks));
    }

    private static void whenClosed(Window window, Runnable action) {
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                window.removeWindowListener(this);
                action.run();
            }
        });
    }
}

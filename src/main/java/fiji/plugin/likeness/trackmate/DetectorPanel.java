package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.ui.Pictures;
import fiji.plugin.likeness.ui.Style;
import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Settings;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.detection.SpotGlobalDetector;
import fiji.plugin.trackmate.util.DetectionPreview;
import fiji.plugin.trackmate.util.TMUtils;
import fiji.plugin.trackmate.util.Threads;
import java.awt.BorderLayout;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import net.imagej.ImgPlus;
import net.imglib2.Interval;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;

/** A detector's page in the wizard: its form, its confidence map, and TrackMate's Preview. */
@SuppressWarnings("serial")
final class DetectorPanel extends ModulePanel {
    private static final String SHOW_MAP = "Show confidence map";

    private final transient LikenessDetectorFactory<?> factory;
    private final transient Settings session;
    private final JButton map = new JButton(SHOW_MAP);
    /** The run that prepares the map, while there is one. */
    private transient TrackMate mapping;

    DetectorPanel(LikenessDetectorFactory<?> factory, Settings session, Model model) {
        super(factory, model);
        this.factory = factory;
        this.session = session;
        if (session.imp != null) {
            map.setFont(Style.FONT);
            map.setToolTipText("Opens a stack that is bright where this detector sees objects.");
            map.addActionListener(event -> showMapOrCancel());
            content.append(map, 10);
            add(
                    DetectionPreview.create()
                            .model(model)
                            .settings(session)
                            .detectorFactory(new Previewing<>((found, movie) -> {}))
                            .detectionSettingsSupplier(this::getSettings)
                            .get()
                            .getPanel(),
                    BorderLayout.SOUTH);
        }
    }

    private void showMapOrCancel() {
        if (mapping != null) {
            mapping.cancel("");
            return;
        }
        session.setRoi(session.imp.getRoi());
        Settings once = new Settings(session.imp);
        once.tstart = session.imp.getFrame() - 1;
        once.tend = once.tstart;
        once.detectorFactory = new Previewing<>((found, movie) -> Pictures.showConfidence(found, movie, session.imp));
        once.detectorSettings = getSettings();
        TrackMate run = new TrackMate(once);
        run.getModel().setLogger(Logger.VOID_LOGGER);
        mapping = run;
        map.setText("Cancel");
        Threads.run("Likeness confidence map", () -> {
            boolean failed = !run.execDetection() && !run.isCanceled();
            SwingUtilities.invokeLater(() -> {
                problem.complain(failed ? run.getErrorMessage().strip() : "");
                map.setText(SHOW_MAP);
                mapping = null;
            });
        });
    }

    /** A preview asks for one frame. This learns from the session's frames, so it shows what the run will find. */
    private final class Previewing<T extends RealType<T> & NativeType<T>> extends LikenessDetectorFactory<T> {

        private final BiConsumer<Found, Movie> listener;

        Previewing(BiConsumer<Found, Movie> listener) {
            super(factory.key);
            this.listener = listener;
        }

        @Override
        public SpotGlobalDetector<T> getDetector(ImgPlus<T> image, Map<String, Object> settings, Interval oneFrame) {
            int frame = session.imp.getNFrames() > 1 ? (int) oneFrame.min(oneFrame.numDimensions() - 1) : 0;
            Interval chosen = TMUtils.getIntervalWithTime(image, session);
            return new LikenessSpotDetector<>(algorithm(), image, settings, chosen, (finder, movie) -> {
                Found found = finder.preview(movie, frame);
                SwingUtilities.invokeLater(() -> form.showEstimates(found.used()));
                listener.accept(found, movie);
                return found;
            });
        }
    }
}

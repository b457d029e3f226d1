package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.Paragraph;
import fiji.plugin.likeness.ui.ParameterForm;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.gui.components.ConfigurationPanel;
import ij.ImagePlus;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import javax.swing.SwingUtilities;

/** A tracker's page in the wizard: its form, with the estimates from the visible spots as soon as they are known. */
@SuppressWarnings("serial")
final class TrackerPanel extends ConfigurationPanel {
    private final ParameterForm form;
    private final Paragraph problem = new Paragraph("");

    TrackerPanel(String name, Tracker tracker, Model model, ImagePlus image) {
        form = new ParameterForm(tracker.parameters(), model.getSpaceUnits());
        Column content = new Column();
        content.append(ParameterForm.heading(name), 0);
        content.append(new Paragraph(tracker.help()), 6);
        content.append(problem, 6);
        content.append(form, 6);
        setLayout(new BorderLayout());
        add(content.scrolling());
        if (image != null && tracker.linksDetections()) {
            // The spots are listed here, since the collection must not be walked while a tracker changes it.
            List<Spot> spots = Spots.given(model.getSpots());
            Thread estimating = new Thread(() -> estimate(tracker, spots, image), "Likeness estimates");
            estimating.setDaemon(true);
            estimating.start();
        }
    }

    private void estimate(Tracker tracker, List<Spot> spots, ImagePlus image) {
        try (Movie movie = Spots.movie(image)) {
            if (!spots.isEmpty()) {
                Settings estimates =
                        Likeness.tracker(tracker.key()).estimate(movie, new Spots(spots, movie).detections());
                SwingUtilities.invokeLater(() -> form.showEstimates(estimates));
            }
        } catch (BadInputException e) {
            SwingUtilities.invokeLater(() -> problem.complain(e.getMessage()));
        }
    }

    @Override
    public void setSettings(Map<String, Object> settings) {
        form.setValues(settings);
    }

    @Override
    public Map<String, Object> getSettings() {
        return form.values();
    }

    @Override
    public void clean() {}
}

package fiji.plugin.likeness.imagej.session;

import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.task.Words;
import fiji.plugin.likeness.ui.review.ReviewWindow;
import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;

/** The corrections that a user has made on an image. They stay with it, so that tracking it again obeys them. */
public final class Decisions {
    private static final String PROPERTY = "likeness.decisions";

    private volatile List<Correction> corrections = List.of();
    private volatile Optional<ReviewWindow> review = Optional.empty();

    private Decisions() {}

    public static synchronized Decisions of(ImagePlus image) {
        if (!(image.getProperty(PROPERTY) instanceof Decisions)) {
            image.setProperty(PROPERTY, new Decisions());
        }
        return (Decisions) image.getProperty(PROPERTY);
    }

    /** Makes them those of another view of the same movie too. */
    void shareWith(ImagePlus view) {
        view.setProperty(PROPERTY, this);
    }

    public List<Correction> corrections() {
        return corrections;
    }

    /** What to tell the user before a tracker runs; nothing if it obeys them, or there are none. */
    public String warningFor(String tracker) {
        return corrections.isEmpty() || tracker.equals("auto")
                ? ""
                : "This tracker cannot obey your " + Words.count(corrections.size(), "correction")
                        + ", and only applies them to its finished tracks. The Automatic tracker obeys them.";
    }

    public void set(List<Correction> decided) {
        corrections = List.copyOf(decided);
    }

    /** The window in which they are being made. There is one at a time, or each would drop the other's. */
    public Optional<ReviewWindow> review() {
        return review.filter(ReviewWindow::isDisplayable);
    }

    public boolean wereLastMadeIn(ReviewWindow window) {
        return review.equals(Optional.of(window));
    }

    public void reviewIn(ReviewWindow window) {
        closeReview();
        review = Optional.of(window);
    }

    public void closeReview() {
        review().ifPresent(window -> SwingUtilities.invokeLater(window::dispose));
    }
}

package fiji.plugin.likeness.ui.review;

import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.proofread.Revision;
import fiji.plugin.likeness.task.Words;
import fiji.plugin.likeness.track.Proofs;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the window says. */
final class Wording {
    private static final int CHANGES_NAMED = 5;

    private Wording() {}

    static String row(Doubt doubt) {
        return doubt.kind().title() + ", frame " + (doubt.subject().frame() + 1)
                + percent(doubt.probability(), ": ", "");
    }

    static String choice(Doubt doubt, int index) {
        Doubt.Choice choice = doubt.choices().get(index);
        List<String> letters = choice.objects().stream()
                .map(object -> FilmStrip.letter(doubt.others().indexOf(object)))
                .toList();
        return (index + 1) + "   " + choice.answer().phrase(letters) + percent(choice.probability(), "  (", ")")
                + (index == 0 ? ", as it is now" : "");
    }

    private static String percent(double probability, String before, String after) {
        return Double.isNaN(probability) ? "" : before + Math.round(100 * probability) + "%" + after;
    }

    static String left(Proofs proofs) {
        double errors = proofs.errorsLeft();
        if (proofs.doubts().isEmpty()) {
            return "No doubts are left";
        }
        String doubts = Words.count(proofs.doubts().size(), "doubt");
        if (Double.isNaN(errors)) {
            return doubts + "; how many are errors is not known for these tracks";
        }
        return (errors < 0.5
                        ? "Probably no error is"
                        : "About " + Words.count((int) Math.round(errors), "error") + (errors < 1.5 ? " is" : " are"))
                + " left, among " + doubts;
    }

    private static String redrawn(List<Correction> decision) {
        IntSummaryStatistics frames = decision.stream()
                .filter(one -> one.action().changesOutlines())
                .mapToInt(one -> one.at().frame() + 1)
                .summaryStatistics();
        return frames.getMin() < frames.getMax()
                ? "That holds in frames " + frames.getMin() + " to " + frames.getMax() + ". "
                : "";
    }

    /** What a decision changed besides what it said. */
    static String changes(Revision before, Revision after) {
        List<Correction> decision = after.proofs().corrections().stream()
                .filter(one -> !before.proofs().corrections().contains(one))
                .toList();
        Set<Place> said = decision.stream().map(Correction::to).collect(Collectors.toSet());
        List<Detection> changed = after.differences(before.graph()).stream()
                .filter(object -> !said.contains(Place.of(object)))
                .toList();
        List<String> frames = changed.stream()
                .map(object -> String.valueOf(object.frame() + 1))
                .distinct()
                .toList();
        int settled = before.proofs().doubts().size() - after.proofs().doubts().size();
        return redrawn(decision)
                + (changed.isEmpty()
                        ? "No other link changed."
                        : Words.count(changed.size(), "other link") + " changed, in "
                                + (frames.size() == 1 ? "frame " : "frames ")
                                + String.join(", ", frames.subList(0, Math.min(CHANGES_NAMED, frames.size())))
                                + (frames.size() > CHANGES_NAMED ? " and later." : "."))
                + (settled > 0 ? " That settled " + Words.count(settled, "doubt") + "." : "");
    }
}

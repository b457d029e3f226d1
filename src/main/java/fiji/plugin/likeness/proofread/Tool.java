package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.task.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** What a user can say of an object when none of the choices is right. */
public enum Tool {
    LINK("Link", 'L', "Click the same object in another frame"),
    DAUGHTER("Add daughter", 'D', "Click the daughter in a later frame, or the mother in her last one"),
    END("End track", 'E', ""),
    DEATH("Dies", 'K', ""),
    REMOVE("Remove", 'X', ""),
    SPLIT("Split", 'S', "Click the centre of each of the two objects in the outline"),
    JOIN("Join", 'J', "Click another piece of the object in the same frame");

    private final String title;
    private final char key;
    private final String prompt;

    Tool(String title, char key, String prompt) {
        this.title = title;
        this.key = key;
        this.prompt = prompt;
    }

    public String title() {
        return title;
    }

    public char key() {
        return key;
    }

    /** What it asks for while it waits for its clicks. */
    public String prompt() {
        return prompt;
    }

    public int clicks() {
        return this == SPLIT ? 2 : prompt.isEmpty() ? 0 : 1;
    }

    /** The decision that it means, in the tracks that the user sees. */
    public List<Correction> apply(Detection subject, List<Place> clicks, Revision seen) {
        Supplier<Detection> clicked = () -> seen.objectAt(clicks.get(0))
                .orElseThrow(() -> new BadInputException("There is no object where you clicked"));
        return switch (this) {
            case LINK -> link(subject, clicked.get());
            case DAUGHTER ->
                clicks.get(0).frame() < subject.frame()
                        ? daughter(clicked.get(), subject, seen)
                        : daughter(subject, clicked.get(), seen);
            case END -> List.of(Correction.of(Action.END, subject));
            case DEATH -> List.of(Correction.of(Action.DEATH, subject));
            case REMOVE -> List.of(Correction.of(Action.REMOVE, subject));
            case SPLIT -> List.of(Correction.of(Action.SPLIT, clicks.get(0), clicks.get(1)));
            case JOIN -> List.of(Correction.of(Action.JOIN, subject, clicked.get()));
        };
    }

    /** An earlier object may also be the subject's mother, which the tracker then decides. */
    private static List<Correction> link(Detection subject, Detection other) {
        return other.frame() > subject.frame()
                ? Choices.future(subject, List.of(other)).corrections()
                : List.of(Correction.of(Action.LINK, /* object= */ other, /* other= */ subject));
    }

    /** What the mother goes on as now becomes the other daughter. */
    private static List<Correction> daughter(Detection mother, Detection daughter, Revision seen) {
        if (daughter.frame() <= mother.frame()) {
            throw new BadInputException("A daughter must be in a later frame than her mother");
        }
        Detection sister = seen.objectAt(Place.of(mother)).stream()
                .flatMap(shown -> seen.graph().outgoing(seen.graph().whole(shown)).stream())
                .map(Link::target)
                .filter(other -> !other.equals(daughter))
                .min(Comparator.comparingDouble(other -> other.position().distance(mother.position())))
                .orElseThrow(() -> new BadInputException("Link the mother to her first daughter, then add the second"));
        return Choices.future(mother, List.of(sister, daughter)).corrections();
    }
}

package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.task.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A session of proofreading: decisions, each of which can be undone and redone. It is for one thread at a time. */
public final class Proofreader implements AutoCloseable {
    private final Reviser reviser;
    private final Deque<List<Correction>> undone = new ArrayDeque<>();
    private final Deque<List<Correction>> earlier = new ArrayDeque<>();
    private Revision now;

    /** Starts with the corrections of an earlier session, which can be undone line by line. */
    public Proofreader(Reviser reviser, List<Correction> corrections) {
        this.reviser = reviser;
        List<Correction> all = List.copyOf(corrections);
        IntStream.range(0, all.size()).forEach(count -> earlier.push(all.subList(0, count)));
        now = reviser.revise(all);
    }

    public Revision now() {
        return now;
    }

    private List<Correction> corrections() {
        return now.proofs().corrections();
    }

    /**
     * Takes one decision. Earlier corrections that say otherwise are dropped: the user has changed their mind. A split
     * or a join holds for as long as its outlines last.
     *
     * @throws BadInputException if the tracks cannot obey it; they then stay as they were
     */
    public void decide(List<Correction> decision) {
        Optional<Misfit> misfit = take(Lasting.beyond(decision, now), decision);
        if (misfit.isPresent()) {
            now = reviser.revise(earlier.pop());
            throw new BadInputException("That cannot be done: " + misfit.get().reason());
        }
    }

    /** The same for a decision that is kept even if these tracks cannot obey it. Returns why they cannot. */
    public Optional<Misfit> insist(List<Correction> decision) {
        return take(List.of(), decision);
    }

    /** What is only implied by the decision is dropped where it does not fit. */
    private Optional<Misfit> take(List<Correction> implied, List<Correction> decision) {
        List<Correction> before = corrections();
        List<Correction> all = new ArrayList<>(before);
        all.removeAll(decision);
        all.addAll(implied);
        all.addAll(decision);
        Revision next = reviser.revise(all);
        next.misfits().stream()
                .filter(misfit -> misfit.overruled() || implied.contains(misfit.correction()))
                .map(Misfit::correction)
                .forEach(all::remove);
        now = all.size() < next.proofs().corrections().size() ? reviser.revise(all) : next;
        earlier.push(before);
        undone.clear();
        return now.misfits().stream()
                .filter(misfit -> decision.contains(misfit.correction()))
                .findFirst();
    }

    public boolean canUndo() {
        return !earlier.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        move(earlier, undone);
    }

    public void redo() {
        move(undone, earlier);
    }

    private void move(Deque<List<Correction>> from, Deque<List<Correction>> to) {
        if (!from.isEmpty()) {
            to.push(corrections());
            now = reviser.revise(from.pop());
        }
    }

    /** The tracks as they are to be saved. */
    public TrackGraph concluded() {
        return reviser.conclude(now);
    }

    @Override
    public void close() {
        reviser.close();
    }
}

package fiji.plugin.likeness.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * An {@link Assignment} in which a row may also take two columns at once, as a mother takes two daughters, and which
 * says how sure each choice is.
 *
 * <p>With such forks the problem is NP-hard. The single offers are solved exactly, forks are swapped in where they gain
 * more than they displace, and the two steps alternate. The same trial swaps give the confidence: a choice is doubtful
 * when a rival, with the best repair of what it displaces, would gain nearly as much.
 */
public final class Packing {
    /** An offer of one column, or of two, to a row. Gains are log odds against leaving all of them free. */
    public record Offer(int row, int column, int secondColumn, double gain) {
        public Offer(int row, int column, double gain) {
            this(row, column, Assignment.NONE, gain);
        }

        public boolean isFork() {
            return secondColumn != Assignment.NONE;
        }
    }

    /** A chosen offer, and the probability of each of its columns going to its row. */
    public record Choice(Offer offer, double confidence, double secondConfidence) {}

    private record Swap(List<Offer> removed, List<Offer> added, double gain) {}

    private static final int ROUNDS = 3;

    private final int rows;
    private final List<Offer> offers;
    /** Rows and then columns are numbered together as places; each is held by at most one offer. */
    private final List<List<Offer>> wanting = new ArrayList<>();

    private final Offer[] holder;

    private Packing(int rows, int columns, List<Offer> offers) {
        this.rows = rows;
        this.offers = offers.stream().filter(offer -> offer.gain() > 0).toList();
        holder = new Offer[rows + columns];
        for (int place = 0; place < holder.length; place++) {
            wanting.add(new ArrayList<>(4));
        }
        for (Offer offer : this.offers) {
            for (int place : places(offer)) {
                wanting.get(place).add(offer);
            }
        }
    }

    /** The chosen offers, by row. No two offers may name the same row and columns. */
    public static List<Choice> solve(int rows, int columns, List<Offer> offers) {
        Packing packing = new Packing(rows, columns, offers);
        packing.assignSingles();
        for (int round = 0; round < ROUNDS && packing.swapForks(); round++) {
            packing.assignSingles();
        }
        return Arrays.stream(packing.holder, 0, rows)
                .filter(Objects::nonNull)
                .map(packing::rate)
                .toList();
    }

    private void assignSingles() {
        for (int place = 0; place < holder.length; place++) {
            holder[place] = holder[place] != null && holder[place].isFork() ? holder[place] : null;
        }
        Assignment assignment = new Assignment(rows, holder.length - rows);
        List<Offer> open = offers.stream()
                .filter(o -> !o.isFork() && holder[o.row()] == null && holder[rows + o.column()] == null)
                .toList();
        open.forEach(offer -> assignment.offer(offer.row(), offer.column(), offer.gain()));
        int[] columnOf = assignment.solve();
        open.stream().filter(offer -> columnOf[offer.row()] == offer.column()).forEach(offer -> hold(offer, offer));
    }

    private boolean swapForks() {
        boolean changed = false;
        for (Offer offer : offers) {
            if (!offer.equals(holder[offer.row()]) && (offer.isFork() || displacesFork(offer))) {
                Swap swap = trial(offer);
                if (swap.gain() > 1e-9) {
                    swap.removed().forEach(removed -> hold(removed, null));
                    swap.added().forEach(added -> hold(added, added));
                    changed = true;
                }
            }
        }
        return changed;
    }

    private boolean displacesFork(Offer offer) {
        return Arrays.stream(places(offer)).anyMatch(place -> holder[place] != null && holder[place].isFork());
    }

    /** What forcing an offer in would change, with the places that it frees filled again greedily. */
    private Swap trial(Offer forced) {
        List<Offer> removed = new ArrayList<>(3);
        double gain = 0;
        for (int place : places(forced)) {
            Offer held = holder[place];
            if (held != null) {
                removed.add(held);
                gain -= held.gain();
                hold(held, null);
            }
        }
        List<Offer> added = new ArrayList<>(3);
        for (Offer next = forced; next != null; next = bestRepair(removed)) {
            added.add(next);
            gain += next.gain();
            hold(next, next);
        }
        added.forEach(offer -> hold(offer, null));
        removed.forEach(offer -> hold(offer, offer));
        return new Swap(removed, added, gain);
    }

    private Offer bestRepair(List<Offer> removed) {
        Offer best = null;
        for (Offer gone : removed) {
            for (int place : places(gone)) {
                for (Offer offer : holder[place] == null ? wanting.get(place) : List.<Offer>of()) {
                    if ((best == null || offer.gain() > best.gain()) && isFree(offer)) {
                        best = offer;
                    }
                }
            }
        }
        return best;
    }

    private Choice rate(Offer chosen) {
        int[] places = places(chosen);
        // For each column, the gain of the best outcome in which it does not go to this row.
        double[] rivalGain = {-chosen.gain(), -chosen.gain()};
        for (int place : places) {
            for (Offer rival : wanting.get(place)) {
                Swap swap = rival.equals(chosen) ? null : trial(rival);
                for (int i = 1; swap != null && i < places.length; i++) {
                    if (!keeps(swap, chosen.row(), places[i] - rows)) {
                        rivalGain[i - 1] = Math.max(rivalGain[i - 1], swap.gain());
                    }
                }
            }
        }
        return new Choice(chosen, Stats.sigmoid(-rivalGain[0]), Stats.sigmoid(-rivalGain[1]));
    }

    private static boolean keeps(Swap swap, int row, int column) {
        for (Offer offer : swap.added()) {
            if (offer.row() == row && (offer.column() == column || offer.secondColumn() == column)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFree(Offer offer) {
        return holder[offer.row()] == null
                && holder[rows + offer.column()] == null
                && (!offer.isFork() || holder[rows + offer.secondColumn()] == null);
    }

    private void hold(Offer offer, Offer newHolder) {
        for (int place : places(offer)) {
            holder[place] = newHolder;
        }
    }

    private int[] places(Offer offer) {
        return offer.isFork()
                ? new int[] {offer.row(), rows + offer.column(), rows + offer.secondColumn()}
                : new int[] {offer.row(), rows + offer.column()};
    }
}

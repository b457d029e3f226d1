package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.evaluate.LineageScores;
import fiji.plugin.likeness.link.TrueCells;
import fiji.plugin.likeness.simulate.Trial;
import fiji.plugin.likeness.track.Proofs;
import fiji.plugin.likeness.track.Result;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** Prints errors left against decisions as CSV: {@code ReviewCurve CASE OBJECTS [DECISIONS]}. */
final class ReviewCurve {
    private ReviewCurve() {}

    public static void main(String[] args) {
        TrueCells cells = TrueCells.of(args[0], args[1]);
        Trial trial = cells.trial();
        int most = args.length > 2 ? Integer.parseInt(args[2]) : 100;
        SimulatedReviewer reviewer =
                new SimulatedReviewer(cells.outlines(), trial.movie().bounds());
        try (Proofreader session = trial.tracker("auto").threads(1).proofread(trial.movie(), trial.detections())) {
            System.out.println("decisions,link_errors,cycles_F1,expected_errors,doubts,cpu_seconds,decision");
            String last = "0,";
            for (int made = 0; made <= most; made++) {
                print(
                        made,
                        trial.match(session.now().graph()).scores(),
                        session.now().proofs(),
                        last);
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                String decision = made < most ? reviewer.decide(session).orElse("none left") : "";
                last = String.format(
                        Locale.ROOT,
                        "%.2f,\"%s\"",
                        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9,
                        decision);
            }
            Likeness replay =
                    trial.tracker("auto").corrections(session.now().proofs().corrections());
            Result again = replay.track(trial.movie(), trial.detections());
            print(most, trial.match(again.graph()).scores(), again.proofs(), "0,replayed");
        }
    }

    private static void print(int made, LineageScores scores, Proofs proofs, String last) {
        System.out.printf(
                Locale.ROOT,
                "%d,%d,%.3f,%.1f,%d,%s%n",
                made,
                scores.linkErrors(),
                scores.cyclesF1(),
                proofs.errorsLeft(),
                proofs.doubts().size(),
                last);
    }
}

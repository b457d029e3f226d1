package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.evaluate.LineageMatch;
import fiji.plugin.likeness.evaluate.LineageScores;
import fiji.plugin.likeness.link.TrueCells;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.report.Charts;
import fiji.plugin.likeness.simulate.Trial;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * The errors that a {@link SimulatedReviewer} leaves on HeLa, against its decisions. {@code scripts/review-curve} runs
 * it for the table and the plot of docs/proofreading.md.
 */
final class ReviewCurve {
    static final int DECISIONS = 100;

    private static final List<Color> COLOURS = List.of(new Color(0x0072B2), new Color(0xD55E00));

    /** Before the first decision, and after each. */
    final List<LineageScores> scores = new ArrayList<>();

    /** Of the tracks that the decisions give when they are replayed from the start. */
    final LineageScores replayed;

    /** The link errors at the end that are only that a track goes on where the truth starts a new one. */
    final long trueStarts;

    private final String objects;
    private final double[] seconds = new double[DECISIONS];

    ReviewCurve(String objects) {
        this.objects = objects;
        TrueCells cells = TrueCells.of("Fluo-N2DL-HeLa-01-step1", objects);
        Trial trial = cells.trial();
        SimulatedReviewer reviewer =
                new SimulatedReviewer(cells.outlines(), trial.movie().bounds());
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        try (Proofreader session = trial.tracker("auto").threads(1).proofread(trial.movie(), trial.detections())) {
            scores.add(trial.match(session.now().graph()).scores());
            for (int made = 0; made < DECISIONS; made++) {
                long start = clock.getCurrentThreadCpuTime();
                reviewer.decide(session);
                seconds[made] = (clock.getCurrentThreadCpuTime() - start) / 1e9;
                scores.add(trial.match(session.now().graph()).scores());
            }
            trueStarts = linkedStarts(
                    session.now().graph(), trial.match(session.now().graph()));
            Likeness replay =
                    trial.tracker("auto").corrections(session.now().proofs().corrections());
            replayed = trial.match(
                            replay.track(trial.movie(), trial.detections()).graph())
                    .scores();
        }
    }

    private static long linkedStarts(TrackGraph graph, LineageMatch match) {
        return graph.detections().all().stream()
                .filter(object ->
                        match.isShared(object) && match.truePredecessor(object).isEmpty())
                .filter(object -> Stream.iterate(
                                graph.incoming(object),
                                Optional::isPresent,
                                link -> graph.incoming(link.get().source()))
                        .anyMatch(link -> match.isShared(link.get().source())))
                .count();
    }

    private String row() {
        LineageScores first = scores.get(0);
        LineageScores last = scores.get(DECISIONS);
        double[] sorted = DoubleStream.of(seconds).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "| `%s` | %d → %d | %d | %.2f → %.2f | %.2f, %.2f |",
                objects,
                first.linkErrors(),
                last.linkErrors(),
                trueStarts,
                first.cyclesF1(),
                last.cyclesF1(),
                sorted[DECISIONS / 2],
                sorted[DECISIONS - 1]);
    }

    private static XYPlot plot(List<ReviewCurve> curves, NumberAxis axis, ToDoubleFunction<LineageScores> score) {
        XYSeriesCollection all = new XYSeriesCollection();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        for (ReviewCurve curve : curves) {
            XYSeries series = new XYSeries(curve.objects);
            IntStream.rangeClosed(0, DECISIONS)
                    .forEach(made -> series.add(made, score.applyAsDouble(curve.scores.get(made))));
            lines.setSeriesPaint(all.getSeriesCount(), COLOURS.get(all.getSeriesCount()));
            lines.setSeriesStroke(all.getSeriesCount(), new BasicStroke(2));
            all.addSeries(series);
        }
        return Charts.plain(new XYPlot(all, null, axis, lines));
    }

    /** Prints the table's rows, and writes the plot to the PNG file that it is given. */
    public static void main(String[] args) throws IOException {
        List<ReviewCurve> curves =
                Stream.of("faults", "watershed").map(ReviewCurve::new).toList();
        curves.forEach(curve -> System.out.println(curve.row()));
        NumberAxis count = Charts.axis("Link errors");
        count.setAutoRangeIncludesZero(true);
        XYPlot errors = plot(curves, count, LineageScores::linkErrors);
        NumberAxis share = Charts.axis("F1 of the cell cycles");
        share.setAutoRangeIncludesZero(false);
        CombinedDomainXYPlot both = new CombinedDomainXYPlot(Charts.axis("Decisions"));
        both.add(errors);
        both.add(plot(curves, share, LineageScores::cyclesF1));
        both.setGap(15);
        both.setFixedLegendItems(errors.getLegendItems());
        JFreeChart chart = new JFreeChart(both);
        chart.setBackgroundPaint(Color.WHITE);
        ChartUtils.saveChartAsPNG(new File(args[0]), chart, 560, 440);
    }
}

package fiji.plugin.likeness.accuracy;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.benchmark.Table;
import fiji.plugin.likeness.evaluate.LineageScores;
import fiji.plugin.likeness.evaluate.MotScores;
import fiji.plugin.likeness.track.Tracker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs the trackers on the real sequences, and rewrites the tables of docs/comparison.md and the README. */
@EnabledIfSystemProperty(named = "likeness.compare", matches = "true", disabledReason = "run by scripts/compare")
class Comparison {
    private static final Path PAGE = Path.of("docs", "comparison.md");
    private static final String AUTO = "auto";
    private static final List<String> LINEAGE_PEERS = List.of("TrackMate", "LapTrack", "trackpy");

    /** With fewer whole cell cycles, or wrong links, a share of them says little. */
    private static final int ENOUGH = 30;

    /** A figure, as it is printed and compared. */
    private record Measure<S>(
            String name,
            String format,
            boolean moreIsBetter,
            ToDoubleFunction<S> own,
            ToDoubleFunction<Peers.Row> stored) {
        String of(S scores) {
            return text(own.applyAsDouble(scores));
        }

        /** In bold where the peer is ahead. */
        String of(Peers.Row peer, S ours) {
            double value = stored.applyAsDouble(peer);
            double lead = merit(value) - merit(own.applyAsDouble(ours));
            return lead > 0 && !text(value).equals(of(ours)) ? "**" + text(value) + "**" : text(value);
        }

        Peers.Row best(List<Peers.Row> peers) {
            return peers.stream()
                    .filter(peer -> !Double.isNaN(stored.applyAsDouble(peer)))
                    .max(Comparator.comparingDouble(peer -> merit(stored.applyAsDouble(peer))))
                    .orElseThrow();
        }

        private double merit(double value) {
            return moreIsBetter ? value : -value;
        }

        private String text(double value) {
            return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, format, value);
        }
    }

    private static final Measure<LineageScores> ERRORS =
            new Measure<>("Link errors", "%,.0f", false, LineageScores::linkErrors, Peers.Row::linkErrors);
    private static final Measure<LineageScores> DIVISIONS = new Measure<>(
            "Division F1", "%.2f", true, scores -> scores.divisions().f1(), Peers.Row::divisionF1);
    private static final Measure<LineageScores> CYCLES =
            new Measure<>("F1 of whole cell cycles", "%.2f", true, LineageScores::cyclesF1, Peers.Row::cyclesF1);
    private static final Measure<MotScores> HOTA =
            new Measure<>("HOTA", "%.1f", true, scores -> 100 * scores.hota().score(), Peers.Row::hota);
    private static final Measure<MotScores> IDF1 =
            new Measure<>("IDF1", "%.1f", true, scores -> 100 * scores.idf1(), Peers.Row::idf1);

    @Test
    void auto() throws IOException {
        Peers peers = Peers.read();
        Map<Lineages, LineageScores> lineages = new EnumMap<>(Lineages.class);
        Map<Lineages, Double> gaps = new EnumMap<>(Lineages.class);
        Map<Lineages, LinkOdds> odds = new EnumMap<>(Lineages.class);
        for (Lineages sequence : Lineages.values()) {
            Lineages.Tracked tracked = sequence.track(Likeness.tracker(AUTO));
            lineages.put(sequence, tracked.match().scores());
            odds.put(sequence, LinkOdds.of(tracked));
            gaps.put(sequence, tracked.optimalityGap());
        }
        Map<Boxes, MotScores> boxes = new EnumMap<>(Boxes.class);
        for (Boxes sequence : Boxes.values()) {
            boxes.put(sequence, sequence.score(sequence.track(Likeness.tracker(AUTO))));
        }
        lineageTable(lineages, Lineages::hasMovie, peers).writeInto(PAGE, "cells");
        lineageTable(lineages, sequence -> !sequence.hasMovie(), peers).writeInto(PAGE, "kinds");
        boxTable(boxes, peers).writeInto(PAGE, "boxes");
        gapTable(gaps).writeInto(PAGE, "gaps");
        oddsTable(odds).writeInto(PAGE, "odds");
        new ReliabilityDiagram()
                .add("Cells", pooled(odds, Lineages::hasMovie))
                .add("Other kinds of object", pooled(odds, sequence -> !sequence.hasMovie()))
                .write(Path.of("docs", "images", "reliability.png"));
        headlines(lineages, boxes, peers).writeInto(Path.of("README.md"), "comparison");
    }

    @Test
    void papers() throws IOException {
        List<String> keys = Likeness.trackers().stream()
                .filter(Tracker::linksDetections)
                .map(Tracker::key)
                .filter(key -> !key.equals(AUTO))
                .toList();
        Table table = new Table(Stream.concat(Stream.of("Case"), keys.stream().map(key -> "`" + key + "`"))
                .toArray(String[]::new));
        for (Boxes sequence : Boxes.values()) {
            row(table, sequence, keys, key -> summary(sequence.score(sequence.track(Likeness.tracker(key)))));
        }
        for (Lineages sequence : List.of(Lineages.HELA_LABELS, Lineages.HELA_FAULTS)) {
            row(
                    table,
                    sequence,
                    keys,
                    key -> summary(sequence.track(Likeness.tracker(key)).match().scores()));
        }
        table.writeInto(PAGE, "papers");
    }

    private static void row(Table table, Object sequence, List<String> keys, Function<String, String> cell) {
        table.row(Stream.concat(Stream.of(sequence), keys.stream().map(cell)).toArray());
    }

    private static Table lineageTable(Map<Lineages, LineageScores> scores, Predicate<Lineages> shown, Peers peers) {
        Table table = new Table(
                Stream.concat(Stream.of("Case", "`auto`", "Its recall", "Its false divisions"), LINEAGE_PEERS.stream())
                        .toArray(String[]::new));
        scores.forEach((sequence, ours) -> {
            if (shown.test(sequence)) {
                List<Object> cells = new ArrayList<>(List.of(
                        sequence,
                        summary(ours),
                        String.format(Locale.ROOT, "%.3f", ours.recall()),
                        ours.divisions().expected() > 0 ? ours.divisions().wrong() : ""));
                LINEAGE_PEERS.forEach(name -> cells.add(peers.on(sequence, name)
                        .map(peer -> summary(peer, ours))
                        .orElse("–")));
                table.row(cells.toArray());
            }
        });
        return table;
    }

    private static Stream<Measure<LineageScores>> measures(LineageScores scores) {
        return Stream.of(ERRORS, DIVISIONS, CYCLES)
                .limit(scores.divisions().expected() == 0 ? 1 : scores.cycles() < ENOUGH ? 2 : 3);
    }

    private static String summary(LineageScores scores) {
        return measures(scores).map(measure -> measure.of(scores)).collect(Collectors.joining("/"));
    }

    /** A peer that finds no divisions has only its link errors. */
    private static String summary(Peers.Row peer, LineageScores ours) {
        return measures(ours)
                .limit(peer.divisionF1() > 0 ? 3 : 1)
                .map(measure -> measure.of(peer, ours))
                .collect(Collectors.joining("/"));
    }

    private static String summary(MotScores scores) {
        return String.format(
                Locale.ROOT,
                "%s/%.1f/%s/%d",
                HOTA.of(scores),
                100 * scores.mota(),
                IDF1.of(scores),
                scores.clear().switches());
    }

    private static Table boxTable(Map<Boxes, MotScores> scores, Peers peers) {
        Table table = new Table("Case", "`auto`", "TrackMate", "Best of SORT, ByteTrack and OC-SORT");
        scores.forEach((sequence, ours) -> {
            Function<String, String> cell = name -> peers.on(sequence, name)
                    .map(peer -> Double.isNaN(peer.hota()) ? "IDF1 " + IDF1.of(peer, ours) : HOTA.of(peer, ours))
                    .orElse("–");
            table.row(sequence, summary(ours), cell.apply("TrackMate"), cell.apply("SORT"));
        });
        return table;
    }

    private static Table oddsTable(Map<Lineages, LinkOdds> cases) {
        Table table = new Table("Case", "Wrong links", "Predicted", "Links rated 0.999 or more", "Wrong among them");
        cases.forEach((sequence, odds) -> {
            if (odds.wrong() >= ENOUGH) {
                table.row(
                        sequence,
                        odds.wrong(),
                        Math.round(odds.predicted()),
                        odds.sure().links(),
                        odds.sure().wrong());
            }
        });
        return table;
    }

    private static Table gapTable(Map<Lineages, Double> gaps) {
        Table table = new Table("Optimality gap", "Cases");
        gaps.entrySet().stream()
                .collect(Collectors.groupingBy(
                        gap -> Math.round(gap.getValue()),
                        TreeMap::new,
                        Collectors.mapping(gap -> gap.getKey().toString(), Collectors.toList())))
                .forEach((gap, cases) ->
                        table.row(gap, gap == 0 ? cases.size() + " of the " + gaps.size() : String.join("; ", cases)));
        return table;
    }

    private static LinkOdds pooled(Map<Lineages, LinkOdds> odds, Predicate<Lineages> chosen) {
        return LinkOdds.pooled(
                odds.keySet().stream().filter(chosen).map(odds::get).toList());
    }

    private static Table headlines(Map<Lineages, LineageScores> lineages, Map<Boxes, MotScores> boxes, Peers peers) {
        Table table = new Table("Case", "Measure", "`auto`, untuned", "Best other tracker, tuned on the truth");
        headline(table, "HeLa cells, good labels", ERRORS, lineages, Lineages.HELA_LABELS, peers);
        headline(table, "HeLa cells, faulty labels", ERRORS, lineages, Lineages.HELA_FAULTS, peers);
        headline(table, "HeLa cells, faulty labels", CYCLES, lineages, Lineages.HELA_FAULTS, peers);
        headline(table, "Worm embryo, 3D points", ERRORS, lineages, Lineages.WORM, peers);
        headline(table, "People, PETS09-S2L1", HOTA, boxes, Boxes.PETS_ACF, peers);
        headline(table, "Zebrafish", IDF1, boxes, Boxes.ZEBRAFISH, peers);
        List<String> lost = lineages.keySet().stream()
                .filter(sequence -> peers.on(sequence).stream()
                        .anyMatch(peer ->
                                peer.linkErrors() < lineages.get(sequence).linkErrors()))
                .map(sequence -> sequence.toString().replaceFirst(", (.*)", " ($1)"))
                .toList();
        table.note("A tuned tracker makes fewer link errors than `auto` on " + (lost.isEmpty() ? "none" : lost.size())
                + " of " + lineages.size() + " cases" + (lost.isEmpty() ? "." : ": " + String.join(", ", lost) + "."));
        return table;
    }

    private static <C, S> void headline(
            Table table, String title, Measure<S> measure, Map<C, S> scores, C sequence, Peers peers) {
        S ours = scores.get(sequence);
        table.row(title, measure.name(), measure.of(ours), measure.of(measure.best(peers.on(sequence)), ours));
    }
}

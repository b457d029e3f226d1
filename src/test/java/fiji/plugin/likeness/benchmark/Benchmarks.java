package fiji.plugin.likeness.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.track.Tracker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The sections of docs/speed.md, each of which rewrites its table. A section fails if a run does, or if threads change
 * a result; no time is asserted.
 */
@EnabledIfSystemProperty(named = "likeness.benchmark", matches = "true", disabledReason = "run by scripts/benchmark")
class Benchmarks {
    private static final Path PAGE = Path.of("docs", "speed.md");
    private static final String HEAP = "2g";
    private static final int WARM_UPS = 2;
    private static final String AUTO = "auto";
    private static final String METRIC = "metric";
    private static final String READING = "Only reading the objects' pixels";
    private static final List<String> LINKERS = Likeness.trackers().stream()
            .filter(Tracker::linksDetections)
            .map(Tracker::key)
            .toList();

    @BeforeAll
    static void makeFolder() throws IOException {
        Files.createDirectories(Input.FOLDER);
    }

    @Test
    void people() throws IOException {
        Table table = new Table("Tracker", "Cold, frames a second", "Warm, frames a second", "Warm, with decoding");
        for (String what : withReading(LINKERS)) {
            rates(table, name(what), new Work(what, Input.PETS));
        }
        rates(table, name(METRIC) + ", CAVIAR", new Work(METRIC, Input.CAVIAR));
        write(table, "people");
    }

    private static void rates(Table table, String name, Work work) {
        List<Timing> runs = Trial.of(HEAP, List.of(work, work));
        int frames = work.input().frames();
        table.row(
                name,
                frames / runs.get(0).seconds(),
                frames / runs.get(1).seconds(),
                frames / runs.get(1).wholeSeconds());
    }

    @Test
    void cells() throws IOException {
        Table table = new Table("Tracker", "Cold, seconds", "Warm, seconds");
        for (String what : withReading(List.of(AUTO))) {
            coldAndWarm(table, name(what), Trial.of(HEAP, Collections.nCopies(4, new Work(what, Input.HELA))));
        }
        coldAndWarm(
                table,
                "TrackMate's Overlap",
                Trial.ofTrackMate(HEAP, Collections.nCopies(4, new Work(Work.OVERLAP, Input.HELA))));
        write(table, "cells");
    }

    private static void coldAndWarm(Table table, String name, List<Timing> runs) {
        if (!runs.isEmpty()) {
            table.row(name, runs.get(0).seconds(), median(runs.subList(1, runs.size())));
        }
    }

    @Test
    void million() throws IOException {
        Input swarm = Input.swarm(10_000, 100);
        Table table = new Table(
                "Tracker", "Heap", "Cold, seconds", "Links that are right", "Longest wait for Cancel, seconds");
        table.row(
                READING,
                "2 GB",
                Trial.of(HEAP, List.of(new Work(Work.PIXELS, swarm))).get(0).seconds(),
                "",
                "");
        for (String tracker : List.of(AUTO, "sparse")) {
            Timing run = Trial.of(HEAP, List.of(new Work(tracker, swarm))).get(0);
            table.row(name(tracker), "2 GB", run.seconds(), percent(run.shareRight()), run.deafSeconds());
        }
        for (Timing run : Trial.ofTrackMate("6g", List.of(new Work(Work.LAP, swarm)))) {
            table.row("TrackMate's LAP", "6 GB", run.seconds(), percent(run.shareRight()), "");
        }
        write(table, "million");
    }

    @Test
    void growth() throws IOException {
        Table table = new Table(
                "Tracker",
                "Spots a frame",
                "50 frames, seconds",
                "Factor for 10 times the frames",
                "Factor for 10 times the spots");
        for (String tracker : LINKERS) {
            int spots = crowd(tracker) / 10;
            Work small = new Work(tracker, Input.swarm(spots, 50));
            Work longer = new Work(tracker, Input.swarm(spots, 500));
            Work denser = new Work(tracker, Input.swarm(10 * spots, 50));
            List<List<Timing>> runs = inTurns(List.of(small, longer, denser), 5);
            double base = median(runs.get(0));
            table.row(name(tracker), spots, base, median(runs.get(1)) / base, median(runs.get(2)) / base);
        }
        write(table, "growth");
    }

    @Test
    void threads() throws IOException {
        Table table = new Table(
                "Tracker",
                "Spots a frame",
                "1 thread, seconds",
                "2 threads, seconds",
                "Times as fast",
                "Times as fast, cold");
        for (String tracker : LINKERS) {
            Work work = new Work(tracker, Input.swarmInMemory(crowd(tracker), 30));
            List<List<Timing>> runs = inTurns(List.of(work, work.on(1)), 11);
            assertEquals(
                    runs.get(1).get(0).fingerprint(),
                    runs.get(0).get(0).fingerprint(),
                    tracker + " gave other links on 2 threads");
            double one = median(runs.get(1));
            double two = median(runs.get(0));
            table.row(name(tracker), crowd(tracker), one, two, one / two, cold(work.on(1)) / cold(work));
        }
        write(table, "threads");
    }

    private static double cold(Work work) {
        return Trial.of(HEAP, List.of(work)).get(0).seconds();
    }

    /** Warm runs of each work, taken in turns so that a slow minute of the machine hits all alike. */
    private static List<List<Timing>> inTurns(List<Work> works, int turns) {
        List<Timing> runs = Trial.inFixedHeap(
                HEAP,
                Collections.nCopies(WARM_UPS + turns, works).stream()
                        .flatMap(List::stream)
                        .toList());
        return IntStream.range(0, works.size())
                .mapToObj(work -> IntStream.range(WARM_UPS, WARM_UPS + turns)
                        .mapToObj(turn -> runs.get(turn * works.size() + work))
                        .toList())
                .toList();
    }

    /** So many spots a frame keep a tracker busy for some seconds. */
    private static int crowd(String tracker) {
        return tracker.equals(AUTO) || tracker.equals("sparse") ? 5000 : 500;
    }

    @Test
    void stack() throws IOException {
        Table table = new Table("Tracker", "Seconds", "With reading the file");
        try {
            Input.STACK.simulate().save(Input.STACK_FILE);
            List<String> all = withReading(LINKERS);
            List<Timing> runs = Trial.of(
                    "1g", all.stream().map(what -> new Work(what, Input.STACK)).toList());
            for (int i = 0; i < runs.size(); i++) {
                table.row(name(all.get(i)), runs.get(i).seconds(), runs.get(i).wholeSeconds());
            }
        } finally {
            Files.deleteIfExists(Input.STACK_FILE);
        }
        write(table, "stack");
    }

    @Test
    void cancel() throws IOException {
        Table table = new Table("Tracker or detector", "Longest wait, seconds");
        for (Algorithm algorithm : Stream.<Algorithm>concat(Likeness.trackers().stream(), Likeness.detectors().stream())
                .toList()) {
            Work work = new Work(algorithm.key(), Input.swarm(5000, 10)).cancelledAfter(4);
            table.row(
                    name(algorithm.key()), Trial.of(HEAP, List.of(work)).get(0).deafSeconds());
        }
        write(table, "cancel");
    }

    @Test
    void start() throws IOException {
        Swarm swarm = new Swarm(10, 20);
        Path movie = Input.FOLDER.resolve("small.tif");
        Path spots = Input.FOLDER.resolve("small.csv");
        swarm.save(movie);
        swarm.saveDetections(spots);
        Table table = new Table("Tracker", "Seconds");
        for (String tracker : LINKERS) {
            List<String> command = List.of(
                    "scripts/likeness",
                    "track",
                    movie.toString(),
                    "--detections",
                    spots.toString(),
                    "--tracker",
                    tracker,
                    "--out",
                    Input.FOLDER.resolve("small").toString());
            table.row(
                    name(tracker),
                    Stats.median(DoubleStream.generate(() -> secondsOf(command))
                            .limit(3)
                            .toArray()));
        }
        write(table, "start");
    }

    private static double secondsOf(List<String> command) {
        long start = System.nanoTime();
        Trial.execute(command);
        return (System.nanoTime() - start) / 1e9;
    }

    @Test
    void kernels() throws IOException, RunnerException {
        Table table = new Table("Kernel", "Microseconds");
        for (Map.Entry<String, String> kernel : Kernels.TITLES) {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(Kernels.class.getName() + "." + kernel.getKey() + "$")
                            .jvmArgs("-Xmx" + HEAP)
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle();
            table.row(kernel.getValue(), result.getPrimaryResult().getScore());
        }
        write(table, "kernels");
    }

    private static List<String> withReading(List<String> trackers) {
        return Stream.concat(Stream.of(Work.PIXELS), trackers.stream()).toList();
    }

    private static String name(String what) {
        return what.equals(Work.PIXELS) ? READING : "`" + what + "`";
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private static double median(List<Timing> runs) {
        return Stats.median(runs, Timing::seconds, 0);
    }

    private static void write(Table table, String section) throws IOException {
        table.note(String.format(
                Locale.ROOT,
                "`scripts/benchmark %s`, on %d cores of %s with Java %s.",
                section,
                Runtime.getRuntime().availableProcessors(),
                processor(),
                System.getProperty("java.version")));
        table.writeInto(PAGE, section);
    }

    private static String processor() throws IOException {
        Path linux = Path.of("/proc/cpuinfo");
        return (Files.isReadable(linux) ? Files.readAllLines(linux) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
    }
}

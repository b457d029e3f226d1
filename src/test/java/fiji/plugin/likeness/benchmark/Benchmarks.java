package fiji.plugin.likeness.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.track.Tracker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 * The published trackers' table of docs/speed.md, and further measurements that are only printed. A section fails if a
 * run does, or if threads change a result; no time is asserted.
 */
@EnabledIfSystemProperty(named = "likeness.benchmark", matches = "true", disabledReason = "run by scripts/benchmark")
class Benchmarks {
    static final Path PAGE = Path.of("docs", "speed.md");
    private static final String HEAP = "2g";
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
    void papers() throws IOException {
        Table table = new Table("Tracker", "Frames a second");
        for (String tracker : LINKERS) {
            if (!tracker.equals(AUTO)) {
                rate(table, new Work(tracker, Input.PETS));
            }
        }
        rate(table, new Work(METRIC, Input.CAVIAR));
        table.note("Measured " + machine() + ".");
        table.writeInto(PAGE, "papers");
    }

    private static void rate(Table table, Work work) {
        table.row(name(work.what()), work.input().frames() / cold(work));
    }

    @Test
    void scaling() {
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
            List<List<Timing>> runs = Trial.inTurns(HEAP, List.of(small, longer, denser), 5);
            double base = median(runs.get(0));
            table.row(name(tracker), spots, base, median(runs.get(1)) / base, median(runs.get(2)) / base);
        }
    }

    @Test
    void threads() {
        Table table = new Table(
                "Tracker",
                "Spots a frame",
                "1 thread, seconds",
                "2 threads, seconds",
                "Times as fast",
                "Times as fast, cold");
        for (String tracker : LINKERS) {
            Work work = new Work(tracker, Input.swarmInMemory(crowd(tracker), 30));
            List<List<Timing>> runs = Trial.inTurns(HEAP, List.of(work, work.on(1)), 11);
            assertEquals(
                    runs.get(1).get(0).fingerprint(),
                    runs.get(0).get(0).fingerprint(),
                    tracker + " gave other links on 2 threads");
            double one = median(runs.get(1));
            double two = median(runs.get(0));
            table.row(name(tracker), crowd(tracker), one, two, one / two, cold(work.on(1)) / cold(work));
        }
    }

    private static double cold(Work work) {
        return Trial.of(HEAP, List.of(work)).get(0).seconds();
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
    }

    @Test
    void cancel() {
        Table table = new Table("Tracker or detector", "Longest wait, seconds");
        for (Algorithm algorithm : Stream.<Algorithm>concat(Likeness.trackers().stream(), Likeness.detectors().stream())
                .toList()) {
            Work work = new Work(algorithm.key(), Input.swarm(5000, 10)).cancelledAfter(4);
            table.row(
                    name(algorithm.key()), Trial.of(HEAP, List.of(work)).get(0).deafSeconds());
        }
    }

    @Test
    void kernels() throws RunnerException {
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
    }

    private static List<String> withReading(List<String> trackers) {
        return Stream.concat(Stream.of(Work.PIXELS), trackers.stream()).toList();
    }

    private static String name(String what) {
        return what.equals(Work.PIXELS) ? READING : "`" + what + "`";
    }

    private static double median(List<Timing> runs) {
        return Stats.median(runs, Timing::seconds, 0);
    }

    static String machine() throws IOException {
        return String.format(
                Locale.ROOT,
                "on %d cores of %s with Java %s",
                Runtime.getRuntime().availableProcessors(),
                processor(),
                System.getProperty("java.version"));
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

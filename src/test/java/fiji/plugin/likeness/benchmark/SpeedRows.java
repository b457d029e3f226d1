package fiji.plugin.likeness.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.io.result.SavedRun;
import fiji.plugin.likeness.math.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The rows of the first table of docs/speed.md, each beside a peer that is measured in the same minutes. A row fails if
 * a run does, or if threads change its result; no time is asserted.
 */
@EnabledIfSystemProperty(named = "likeness.benchmark", matches = "true", disabledReason = "run by scripts/benchmark")
@TestMethodOrder(MethodOrderer.MethodName.class)
class SpeedRows {
    private static final String AUTO = "auto";
    private static final String HEAP = "2g";
    private static final int TURNS = 3;
    private static final Path OUT = Input.FOLDER.resolve("result");

    @BeforeAll
    static void makeFolder() throws IOException {
        Files.createDirectories(Input.FOLDER);
    }

    @Test
    void linking() throws IOException {
        List<Timing> own = Trial.of(HEAP, Collections.nCopies(2 + TURNS, new Work(AUTO, Input.HELA)));
        List<Timing> peer = Trial.ofTrackMate(HEAP, Collections.nCopies(2 + TURNS, new Work(Work.OVERLAP, Input.HELA)));
        write("linking", warm(own), own.get(0).peakBytes(), "TrackMate's Overlap", warm(peer));
    }

    private static double warm(List<Timing> runs) {
        return Stats.median(runs.stream().skip(2).toList(), Timing::seconds, Double.NaN);
    }

    @Test
    void cells() throws IOException {
        Path images = Input.HELA.movieFile();
        List<String> input =
                List.of(images.toString(), "--detections=" + images.resolveSibling("labels"), "--set=divisions=true");
        String jar = System.getenv("LIKENESS_0_3_0");
        Path archive = Input.FOLDER.resolve("0.3.0.jsa");
        if (jar != null) {
            // Its own launcher kept such an archive too.
            Execution.of(List.of(
                    Trial.JAVA,
                    "-XX:TieredStopAtLevel=1",
                    "-XX:ArchiveClassesAtExit=" + archive,
                    "-jar",
                    jar,
                    "demo",
                    "--out=" + emptied()));
        }
        inTurns(
                "cells",
                input,
                "Likeness 0.3.0",
                () -> jar == null
                        ? Double.NaN
                        : Execution.of(command(
                                        List.of(Trial.JAVA, "-XX:SharedArchiveFile=" + archive, "-jar", jar), input, 2))
                                .seconds());
    }

    @Test
    void people() throws IOException {
        Path video = Input.PETS.movieFile();
        inTurns(
                "people",
                List.of(video.toString(), "--detections=" + video.resolveSibling("acf.txt")),
                "ffmpeg, only decoding",
                () -> Execution.of(List.of(
                                "sh",
                                "-c",
                                "ffmpeg -v error -nostdin -i \"$0\" -f rawvideo -pix_fmt gbrp pipe:1 | cat > /dev/null",
                                video.toString()))
                        .seconds());
    }

    /** The command and its peer take turns, so that a slow minute of the machine hits both. */
    private static void inTurns(String row, List<String> input, String peerName, DoubleSupplier peer)
            throws IOException {
        track(input, "", 1);
        String alone = SavedRun.read(OUT).checksum();
        List<Execution> own = new ArrayList<>();
        double[] peers = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            own.add(track(input, "", 2));
            assertEquals(alone, SavedRun.read(OUT).checksum(), "1 and 2 threads gave other tracks");
            peers[turn] = peer.getAsDouble();
        }
        write(
                row,
                Stats.median(own, Execution::seconds, 0),
                Stats.median(own, Execution::peakBytes, 0),
                peerName,
                Stats.median(peers));
    }

    @Test
    void vesicles() throws IOException {
        againstKalman("vesicles", Input.VESICLES);
    }

    @Test
    void myoblasts() throws IOException {
        againstKalman("myoblasts", Input.MYOBLASTS);
    }

    private static void againstKalman(String row, Input input) throws IOException {
        Work work = new Work(AUTO, input);
        List<Timing> own = Trial.of(HEAP, List.of(work, work.on(1)));
        assertEquals(own.get(1).fingerprint(), own.get(0).fingerprint(), "1 and 2 threads gave other links");
        write(row, own.get(0).seconds(), own.get(0).peakBytes(), "TrackMate's Kalman", cold(HEAP, Work.KALMAN, input));
    }

    private static double cold(String heap, String trackMates, Input input) {
        return Stats.median(Trial.ofTrackMate(heap, List.of(new Work(trackMates, input))), Timing::seconds, Double.NaN);
    }

    @Test
    void growth() throws IOException {
        List<List<Timing>> runs = Trial.inTurns(
                HEAP, List.of(new Work(AUTO, Input.swarm(2000, 30)), new Work(AUTO, Input.swarm(200, 30))), TURNS);
        write(
                "growth",
                Stats.median(runs.get(0), Timing::seconds, 0),
                Double.NaN,
                "A tenth of the spots",
                Stats.median(runs.get(1), Timing::seconds, 0));
    }

    @Test
    void embryo() throws IOException {
        new Embryo(Input.EMBRYO.spots(), Input.EMBRYO.frames()).save(Input.EMBRYO_FOLDER);
        Timing reading =
                Trial.of(HEAP, List.of(new Work(Work.OPEN, Input.EMBRYO))).get(0);
        Execution own = track(List.of("--detections=" + Input.EMBRYO_FOLDER, "--set=divisions=true"), "-Xmx1750m", 2);
        write("embryo", own.seconds(), own.peakBytes(), "Only reading the labels", reading.seconds());
    }

    @Test
    void million() throws IOException {
        Input swarm = Input.swarm(10_000, 100);
        Timing own = Trial.of("1750m", List.of(new Work(AUTO, swarm))).get(0);
        write("million", own.seconds(), own.peakBytes(), "TrackMate's LAP", cold("6g", Work.LAP, swarm));
    }

    @Test
    void tenmillion() throws IOException {
        Execution tenth = trackTable(105);
        Execution own = trackTable(1053);
        write("tenmillion", own.seconds(), own.peakBytes(), "A tenth of the frames", tenth.seconds());
    }

    private static Execution trackTable(int frames) throws IOException {
        Path table = Input.FOLDER.resolve("spots.csv");
        try {
            new Swarm(10_000, frames).saveDetections(table);
            return track(List.of("--detections=" + table), "-Xmx3700m", 2);
        } finally {
            Files.deleteIfExists(table);
            emptied();
        }
    }

    private static Execution track(List<String> input, String heap, int threads) {
        ProcessBuilder program = new ProcessBuilder(command(List.of("scripts/likeness"), input, threads));
        program.environment().put("JAVA_OPTS", heap);
        Execution run = Execution.of(program);
        run.lines().stream().filter(line -> line.startsWith(AUTO + ":")).forEach(System.out::println);
        return run;
    }

    private static List<String> command(List<String> launcher, List<String> input, int threads) {
        return Stream.of(launcher, List.of("track"), input, List.of("--threads=" + threads, "--out=" + emptied()))
                .flatMap(List::stream)
                .toList();
    }

    /** The folder for results, without the last one, which would take time to compare and replace. */
    private static Path emptied() {
        Execution.of(List.of("rm", "-rf", OUT.toString()));
        return OUT;
    }

    /** What was not measured is NaN, and its cell stays empty. */
    private static void write(String row, double seconds, double peakBytes, String peer, double peerSeconds)
            throws IOException {
        Table table = new Table("Row", "Seconds", "Peak GB", "Compared with", "Its seconds", "Ratio");
        table.row(
                "`" + row + "`",
                cell(seconds),
                cell(peakBytes / 1e9),
                peer,
                cell(peerSeconds),
                cell(seconds / peerSeconds));
        table.mergeInto(Benchmarks.PAGE, "rows", "Measured " + Benchmarks.machine() + ".");
    }

    private static Object cell(double value) {
        return Double.isNaN(value) ? "" : value;
    }
}

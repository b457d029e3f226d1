package fiji.plugin.likeness.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import fiji.plugin.likeness.Finder;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.detect.Trainable;
import fiji.plugin.likeness.image.Playback;
import fiji.plugin.likeness.image.Window;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.task.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Times some work in a JVM of its own, so that the first run is cold and the heap is the stated one. */
public final class Trial {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final int WARM_UPS = 2;
    private static final String TRACKMATE = "fiji.plugin.likeness.trackmate.TrackMateTrial";
    private static final String MARK = "timing ";
    private static final Gson GSON = new Gson();

    private Trial() {}

    /** The timings of some runs, one after another in one new JVM with no flag but {@code -Xmx heap}. */
    static List<Timing> of(String heap, List<Work> works) {
        return inNewJvm(Trial.class.getName(), List.of("-Xmx" + heap), works);
    }

    /** The same in a heap that is all there from the start, so that no run pays for its growing. */
    private static List<Timing> inFixedHeap(String heap, List<Work> works) {
        return inNewJvm(Trial.class.getName(), List.of("-Xmx" + heap, "-Xms" + heap, "-XX:+AlwaysPreTouch"), works);
    }

    /** Warm runs of each work, taken in turns so that a slow minute of the machine hits all alike. */
    static List<List<Timing>> inTurns(String heap, List<Work> works, int turns) {
        List<Timing> runs = inFixedHeap(
                heap,
                Collections.nCopies(WARM_UPS + turns, works).stream()
                        .flatMap(List::stream)
                        .toList());
        return IntStream.range(0, works.size())
                .mapToObj(work -> IntStream.range(WARM_UPS, WARM_UPS + turns)
                        .mapToObj(turn -> runs.get(turn * works.size() + work))
                        .toList())
                .toList();
    }

    /** The same as {@link #of} for TrackMate's trackers; none in a build without TrackMate. */
    static List<Timing> ofTrackMate(String heap, List<Work> works) {
        boolean present = Trial.class.getResource("/" + TRACKMATE.replace('.', '/') + ".class") != null
                && Trial.class.getResource("/fiji/plugin/trackmate/Spot.class") != null;
        return present ? inNewJvm(TRACKMATE, List.of("-Xmx" + heap), works) : List.of();
    }

    private static List<Timing> inNewJvm(String main, List<String> flags, List<Work> works) {
        works.forEach(work -> work.input().require());
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-Djava.awt.headless=true",
                "-Dlikeness.home=" + System.getProperty("likeness.home", System.getProperty("user.home")),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(flags);
        command.add(main);
        works.forEach(work -> command.add(GSON.toJson(work)));
        Execution run = Execution.of(command);
        return run.lines().stream()
                .filter(line -> line.startsWith(MARK))
                .map(line -> GSON.fromJson(line.substring(MARK.length()), Timing.class))
                .map(timing -> timing.withPeak(run.peakBytes()))
                .toList();
    }

    public static void main(String[] args) {
        serve(args, Trial::measure);
    }

    /** What the new JVM does with its arguments. */
    public static void serve(String[] args, BiFunction<Work, Input.Opened, Timing> measure) {
        for (String argument : args) {
            Work work = GSON.fromJson(argument, Work.class);
            long start = System.nanoTime();
            try (Input.Opened input = work.input().open()) {
                double opening = (System.nanoTime() - start) / 1e9;
                Timing timing = work.what().equals(Work.OPEN)
                        ? new Timing(opening, opening, 0, 0, 0)
                        : measure.apply(work, input);
                System.out.println(MARK + GSON.toJson(timing));
            }
        }
    }

    private static Timing measure(Work work, Input.Opened input) {
        Optional<Finder> detector = detector(work);
        Stopwatch watch = new Stopwatch(work.cancelAfter(), input.movie());
        try {
            if (work.what().equals(Work.PIXELS)) {
                readPixels(input, work.threads());
            } else if (detector.isPresent()) {
                detector.get().threads(work.threads()).progress(watch).find(input.movie());
            } else {
                return watch.stop(
                        tracker(work).threads(work.threads()).progress(watch).track(input.movie(), input.detections()));
            }
        } catch (CancellationException asked) {
            assertTrue(work.cancelAfter() > 0);
        }
        return watch.stop();
    }

    private static Likeness tracker(Work work) {
        Likeness tracker = Likeness.tracker(work.what());
        return work.input().divides() ? tracker.set("divisions", true) : tracker;
    }

    /** One that must be trained learns from a small swarm first, on boxes large enough to show a shape. */
    private static Optional<Finder> detector(Work work) {
        return Likeness.detectors().stream()
                .filter(detector -> detector.key().equals(work.what()))
                .findFirst()
                .map(detector -> {
                    Finder finder = Likeness.detector(detector.key());
                    Swarm lesson = new Swarm(20, 2);
                    return detector instanceof Trainable
                            ? finder.train(
                                    lesson.movie(),
                                    new Detections(lesson.detections().all().stream()
                                            .map(spot ->
                                                    spot.withRegion(spot.box().scaled(4)))
                                            .toList()),
                                    Input.FOLDER.resolve("spots.hog"))
                            : finder;
                });
    }

    private static void readPixels(Input.Opened input, int threads) {
        try (Workers workers = new Workers(threads)) {
            Playback.forEach(
                    input.movie(),
                    input.detections().frames(),
                    workers,
                    frame -> workers.forEach(input.detections().in(frame.index()), detection -> {
                        for (int channel = 0; channel < frame.layout().channels(); channel++) {
                            frame.crop(channel, Window.around(detection.box(), frame.sliceSpacing()));
                        }
                    }));
        }
    }
}

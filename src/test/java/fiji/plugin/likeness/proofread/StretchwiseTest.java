package fiji.plugin.likeness.proofread;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.benchmark.Swarm;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.link.AutoTracker;
import fiji.plugin.likeness.link.Stitcher;
import fiji.plugin.likeness.link.Stretch;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Event;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.parameter.Report;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.simulate.Scenario;
import fiji.plugin.likeness.simulate.Trial;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tracks that were linked in stretches, against those of the whole movie. */
class StretchwiseTest {
    private static Job job(Movie movie, Detections detections, int threads, String... pairs) {
        Settings settings = new AutoTracker().defaults();
        for (int i = 0; i < pairs.length; i += 2) {
            settings = settings.with(pairs[i], pairs[i + 1]);
        }
        return new Job(
                movie,
                detections,
                Optional.empty(),
                Scene.measure(detections),
                settings,
                new Report(settings, Progress.SILENT),
                Progress.SILENT,
                new Workers(threads));
    }

    private static TrackGraph whole(Job job) {
        return new Relinker(job).revise(List.of()).graph();
    }

    private static TrackGraph inStretches(Job job, int size) {
        return new Stretchwise(job, size).revise(List.of()).graph();
    }

    private static List<Integer> seams(Job job, int size) {
        return Stretch.plan(job.detections(), size, 0).stream()
                .skip(1)
                .map(Stretch::from)
                .toList();
    }

    private static Set<List<Detection>> pairs(TrackGraph graph, Predicate<Link> test) {
        return graph.links().stream()
                .filter(test)
                .map(link -> List.of(link.source(), link.target()))
                .collect(Collectors.toSet());
    }

    private static Predicate<Link> crossing(List<Integer> seams) {
        return link -> seams.stream()
                .anyMatch(seam -> link.source().frame() < seam && link.target().frame() >= seam);
    }

    @Test
    void divisionsAndGapsCrossTheSeamsAsIfThereWereNone() {
        Trial trial = Scenario.CLEAN.trial(1);
        Random random = new Random(1);
        Detections seen = new Detections(trial.detections().all().stream()
                .filter(nucleus -> random.nextInt(20) > 0)
                .toList());
        Job job = job(trial.movie(), seen, 1, "divisions", "true");
        TrackGraph whole = whole(job);
        Set<Link> checked = new HashSet<>();
        for (int size : new int[] {400, 500, 600, 800}) {
            TrackGraph stitched = inStretches(job, size);
            Predicate<Link> crossing = crossing(seams(job, size));
            whole.links().stream().filter(crossing).forEach(checked::add);

            assertEquals(pairs(whole, crossing), pairs(stitched, crossing));
            assertEquals(seen.all(), stitched.detections().all());
            assertEquals(
                    stitched.divisions(),
                    Trial.events(stitched, Event.Kind.DIVISION).size());
            assertEquals(whole.divisions(), stitched.divisions(), 1);
        }
        assertTrue(checked.stream().filter(link -> link.gap() > 0).count() >= 10);
        assertTrue(checked.stream()
                        .filter(link -> link.method() == Link.Method.DIVISION)
                        .count()
                >= 6);
    }

    @Test
    void spotsAreLinkedAsWellAtTheSeamsAsInOnePieceOnAnyThreads() {
        Swarm swarm = new Swarm(300, 60);
        Job job = job(swarm.movie().withoutPixels(), swarm.detections(), 1);
        Revision stitched = new Stretchwise(job, 4000).revise(List.of());
        Predicate<Link> right = crossing(seams(job, 4000))
                .and(link -> link.source().label() == link.target().label());
        TrackGraph whole = whole(job);

        assertEquals(pairs(whole, right).size(), pairs(stitched.graph(), right).size(), 6);
        assertEquals(whole.tracks().size(), stitched.graph().tracks().size(), 3);
        assertEquals(Swarm.shareRight(whole), Swarm.shareRight(stitched.graph()), 0.002);
        assertTrue(stitched.proofs().doubts().stream()
                .anyMatch(doubt -> doubt.subject().frame() > 50));
        Job shared = job(job.movie(), swarm.detections(), 3);
        assertEquals(stitched.graph().links(), inStretches(shared, 4000).links());
        shared.workers().close();
    }

    @Test
    void aGapThatOnlyTheEarlierStretchSeesWholeIsBridged() {
        Swarm swarm = new Swarm(12, 60);
        int seam = 30;
        Detections seen = new Detections(swarm.detections().all().stream()
                .filter(spot -> spot.label() != 1 || spot.frame() < seam - 6 || spot.frame() > seam)
                .toList());
        Job job = job(swarm.movie(), seen, 1);
        Predicate<Link> longGap = crossing(seams(job, 400)).and(link -> link.gap() >= 7);

        assertEquals(1, pairs(whole(job), longGap).size());
        assertEquals(pairs(whole(job), longGap), pairs(inStretches(job, 400), longGap));
    }

    @Test
    void repairsThatEachStretchDrewForItselfAreJoined() {
        Trial trial = Scenario.OVERSEGMENTED.trial(1);
        Job job = job(trial.movie(), trial.detections(), 1, "divisions", "true", "repair", "true", "min-cycle", "20");
        TrackGraph whole = whole(job);
        TrackGraph stitched = inStretches(job, 450);

        assertEquals(
                whole.detections().all().size(), stitched.detections().all().size(), 2);
        assertEquals(whole.tracks().size(), stitched.tracks().size(), 2);
        assertEquals(whole.divisions(), stitched.divisions(), 1);
    }

    @Test
    void fusionsCrossTheSeams() {
        Trial trial = Scenario.FUSING.trial(1);
        Job job = job(trial.movie(), trial.detections(), 1, "fusions", "true");
        int size = trial.detections().all().size() / 5;

        assertEquals(
                Trial.events(whole(job), Event.Kind.FUSION).size(),
                Trial.events(inStretches(job, size), Event.Kind.FUSION).size(),
                1);
    }

    @Test
    void aCycleThatIsTooShortAcrossASeamLosesItsSecondDivision() {
        List<Detection> line =
                IntStream.range(0, 4).mapToObj(frame -> cell(frame, 10)).toList();
        Detection aunt = cell(1, 30);
        Detection sister = cell(3, 30);
        Detections all = new Detections(
                Stream.concat(line.stream(), Stream.of(aunt, sister)).toList());
        Link early = new Link(line.get(0), aunt, 1);
        Link late = new Link(line.get(2), sister, 0.6);
        TrackGraph.Builder plain = new TrackGraph.Builder(all);
        IntStream.range(0, 3).forEach(frame -> plain.link(new Link(line.get(frame), line.get(frame + 1), 1)));
        Stitcher stitcher = new Stitcher(job(new Swarm(1, 4).movie(), all, 1, "divisions", "true", "min-cycle", "3"));
        stitcher.add(
                new Stretch(0, 0, 2, 4), plain.build().toBuilder().link(early).build());
        stitcher.add(new Stretch(0, 2, 4, 4), plain.link(late).build());

        TrackGraph stitched = stitcher.tracks();
        assertEquals(
                List.of(Optional.of(early), Optional.empty()),
                List.of(stitched.incoming(aunt), stitched.incoming(sister)));
    }

    private static Detection cell(int frame, double x) {
        return new Detection(frame, new Ball(new Point(x, 10), 3, false), 1);
    }
}

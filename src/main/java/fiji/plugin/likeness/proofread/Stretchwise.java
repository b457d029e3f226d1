package fiji.plugin.likeness.proofread;

import fiji.plugin.likeness.link.AutoTracker;
import fiji.plugin.likeness.link.Linker;
import fiji.plugin.likeness.link.Stitcher;
import fiji.plugin.likeness.link.Stretch;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Report;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.Proofs;
import fiji.plugin.likeness.track.finish.Finishing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * {@code auto} for a movie too large to hold in the engine at once. Overlapping {@link Stretch}es are linked one after
 * another, each by an engine of its own, so time grows as the detections do, and memory only by the tracks. It takes no
 * corrections, since no engine is left to solve again.
 */
public final class Stretchwise implements Reviser {
    /** The engine holds this many detections in about a gigabyte. The heap has no say, or it would change results. */
    private static final int MOST_AT_ONCE = 1_000_000;

    private static final int STRETCH = 500_000;

    /** Nobody checks more, and each takes as much memory as several detections. */
    private static final int MOST_DOUBTS = 100_000;

    private final Job job;
    private final List<Stretch> stretches;
    private final List<Doubt> doubts = new ArrayList<>();
    private final Map<String, Double> figures = new LinkedHashMap<>();

    /** In stretches of about so many detections. */
    Stretchwise(Job job, int size) {
        this.job = job;
        stretches =
                Stretch.plan(job.detections(), size, job.get(Linking.MAX_GAP).orElse(0));
    }

    /** Empty if the movie can be linked whole, or must be: a stated count is one of the whole movie. */
    public static Optional<Reviser> of(Job job) {
        return job.detections().all().size() > MOST_AT_ONCE
                        && Linking.count(job).isEmpty()
                ? Optional.of(new Stretchwise(job, STRETCH))
                : Optional.empty();
    }

    /** Links the movie, once. */
    @Override
    public Revision revise(List<Correction> corrections) {
        if (!corrections.isEmpty()) {
            throw new IllegalArgumentException("Corrections need the whole movie in one engine");
        }
        TrackGraph tracks = AutoTracker.conclude(link(), job);
        return new Revision(
                Finishing.finish(tracks, job),
                new Proofs(corrections, doubts),
                List.of(),
                job.movie().sliceSpacing());
    }

    private TrackGraph link() {
        Stitcher stitcher = new Stitcher(job);
        for (int i = 0; i < stretches.size(); i++) {
            Report report = link(i, stitcher);
            report.figures().forEach(figure -> figures.merge(figure.name(), figure.value(), Double::sum));
            if (i + 1 == stretches.size()) {
                report.used().parameters().forEach(parameter -> adopt(parameter, report));
            }
        }
        figures.forEach((name, sum) -> job.report().figure(name, Report.rounded(sum)));
        job.report().figure("stretches", stretches.size());
        return stitcher.tracks();
    }

    private Report link(int index, Stitcher stitcher) {
        Stretch stretch = stretches.get(index);
        Job part = new Job(
                job.movie(),
                stretch.of(job.detections()),
                job.confidence(),
                job.scene(),
                job.settings(),
                new Report(job.settings(), Progress.SILENT),
                within(index),
                job.workers());
        Linker linker = new Linker(part);
        linker.link(List.of());
        stitcher.add(stretch, linker.tracks());
        new EngineDoubts(linker, part)
                .list(new Rulings(List.of(), (action, place) -> Optional.empty())).stream()
                        .filter(doubt -> stretch.owns(doubt.subject().frame()))
                        .forEach(doubts::add);
        doubts.sort(Comparator.comparingDouble(doubt -> -doubt.harm()));
        doubts.subList(Math.min(MOST_DOUBTS, doubts.size()), doubts.size()).clear();
        return part.report();
    }

    private <T> void adopt(Parameter<T> parameter, Report chosen) {
        if (!chosen.used().get(parameter).equals(job.get(parameter))) {
            job.report().chose(parameter, chosen.used().get(parameter));
        }
    }

    /** The user sees one bar for all stretches. */
    private Progress within(int index) {
        return new Progress() {
            @Override
            public void update(String stage, int done, int total) {
                job.progress().update("Linking", index, stretches.size());
            }

            @Override
            public boolean isCancelled() {
                return job.progress().isCancelled();
            }
        };
    }
}

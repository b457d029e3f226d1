package fiji.plugin.likeness;

import fiji.plugin.likeness.detect.ConfidenceMap;
import fiji.plugin.likeness.detect.Found;
import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.link.AutoTracker;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.parameter.Report;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.proofread.GraphEditor;
import fiji.plugin.likeness.proofread.Proofreader;
import fiji.plugin.likeness.proofread.Relinker;
import fiji.plugin.likeness.proofread.Reviser;
import fiji.plugin.likeness.proofread.Revision;
import fiji.plugin.likeness.proofread.Stretchwise;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Words;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.Linking;
import fiji.plugin.likeness.track.Result;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.track.division.DivisionSearch;
import fiji.plugin.likeness.track.finish.Finishing;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One run of a tracker: check, measure, track, finish. */
record Run(Tracker tracker, Settings settings, Function<Movie, List<Correction>> corrections, Progress progress) {
    Result on(Movie movie, Detections detections, Optional<ConfidenceMap> confidence, int threads) {
        check(movie, detections);
        movie.notes().forEach(progress::note);
        long start = System.nanoTime();
        double readingBefore = movie.readingSeconds();
        Report report = new Report(settings, progress);
        List<Correction> decided = corrections.apply(movie);
        if (!decided.isEmpty() && tracker instanceof AutoTracker) {
            progress.note("Obeying " + Words.count(decided.size(), "correction"));
        } else if (!decided.isEmpty()) {
            progress.note(
                    "Warning: the " + tracker.key() + " tracker cannot obey corrections. They are only applied to its"
                            + " finished tracks; auto would track with them");
        }
        Revision revision;
        TrackGraph graph;
        try (Workers workers = new Workers(threads, progress)) {
            Reviser reviser = reviser(movie, detections, confidence, report, workers, !decided.isEmpty());
            revision = workers.call(() -> reviser.revise(decided));
            graph = workers.call(() -> reviser.conclude(revision));
        }
        revision.misfits().forEach(misfit -> progress.note("Warning: " + misfit));
        double seconds = (System.nanoTime() - start) / 1e9 - (movie.readingSeconds() - readingBefore);
        return new Result(
                graph,
                tracker.key(),
                settings,
                report.used(),
                report.figures(),
                report.pictures(),
                seconds,
                Optional.empty(),
                revision.proofs());
    }

    /** Tracks, and stays ready for further corrections. */
    Proofreader open(Movie movie, Detections detections, int threads) {
        check(movie, detections);
        Workers workers = new Workers(threads, progress);
        try {
            Reviser reviser =
                    reviser(movie, detections, Optional.empty(), new Report(settings, Progress.SILENT), workers, true);
            Proofreader session = new Proofreader(reviser, corrections.apply(movie));
            if (reviser instanceof GraphEditor) {
                workers.close();
            }
            return session;
        } catch (RuntimeException e) {
            workers.close();
            throw e;
        }
    }

    private Reviser reviser(
            Movie movie,
            Detections detections,
            Optional<ConfidenceMap> confidence,
            Report report,
            Workers workers,
            boolean corrected) {
        Scene scene = Scene.measure(detections, movie, workers, progress);
        Job given = new Job(movie, detections, confidence, scene, settings, report, progress, workers);
        return workers.call(() -> {
            Job job = tracker.adapt(given);
            if (tracker.linksDetections()) {
                describeScene(job);
            }
            if (!(tracker instanceof AutoTracker)) {
                return new GraphEditor(track(job), movie);
            }
            return corrected ? new Relinker(job) : Stretchwise.of(job).orElseGet(() -> new Relinker(job));
        });
    }

    /** The same after a detector. Its map is computed as the tracker asks for it, which counts as detecting. */
    Result on(Movie movie, Found found, int threads) {
        Thread tracking = Thread.currentThread();
        double[] mapSeconds = {0};
        ConfidenceMap timed = frame -> {
            long start = System.nanoTime();
            Raster map = found.confidence().of(frame);
            // Time on another thread may pass beside the tracker's own.
            if (Thread.currentThread().equals(tracking)) {
                mapSeconds[0] += (System.nanoTime() - start) / 1e9;
            }
            return map;
        };
        Result result = on(movie, startsOrAll(found.detections()), Optional.of(timed), threads);
        return new Result(
                result.graph(),
                result.tracker(),
                result.given(),
                result.used(),
                result.figures(),
                result.pictures(),
                result.trackingSeconds() - mapSeconds[0],
                Optional.of(found),
                result.proofs());
    }

    private TrackGraph track(Job job) {
        if (!tracker.linksDetections()) {
            return tracker.track(job);
        }
        return Finishing.finish(withDivisions(tracker.track(job), job), job);
    }

    private Detections startsOrAll(Detections detections) {
        if (tracker.linksDetections() || detections.all().isEmpty()) {
            return detections;
        }
        int first = detections.frames().get(0);
        progress.note("Following the objects that were found in frame " + (first + 1));
        return new Detections(detections.in(first));
    }

    private TrackGraph withDivisions(TrackGraph graph, Job job) {
        return job.get(Linking.DIVISIONS) && !tracker.findsDivisions()
                ? DivisionSearch.addDivisions(graph, job)
                : graph;
    }

    void check(Layout layout) {
        if (layout.is3d() && !tracker.handles3d()) {
            throw new BadInputException("The " + tracker.key() + " tracker works in 2D only, and this movie has "
                    + layout.slices() + " slices; use one of "
                    + Algorithm.keys(
                            Catalog.TRACKERS.stream().filter(Tracker::handles3d).toList()));
        }
    }

    private void check(Movie movie, Detections detections) {
        if (tracker.needsPixels() && !movie.hasPixels()) {
            throw new BadInputException("The " + tracker.key()
                    + " tracker needs the movie, as it compares how objects look; give the movie, or use "
                    + Algorithm.keys(Catalog.TRACKERS.stream()
                            .filter(other -> !other.needsPixels())
                            .toList()));
        }
        Layout layout = movie.layout();
        check(layout);
        if (detections.frameCount() > layout.frames()) {
            throw new BadInputException(
                    "The detections span " + detections.frameCount() + " frames, but the movie has " + layout.frames());
        }
        for (Detection detection : detections.all()) {
            if (layout.is3d() != (detection.box().depth() > 0)) {
                throw new BadInputException(
                        layout.is3d()
                                ? "The movie is 3D, but the detections are 2D"
                                : "The movie is 2D, but the detections are 3D");
            }
            if (detection.box().size() > 4 * Math.max(layout.width(), layout.height())) {
                throw new BadInputException(
                        "The detection in " + detection + " is far larger than the movie; check its unit");
            }
        }
        if (!detections.all().isEmpty()
                && detections.all().stream().allMatch(d -> d.box().intersection(movie.bounds()) == 0)) {
            throw new BadInputException("Every detection lies outside the movie of " + layout.describeFrame()
                    + " pixels; check their unit");
        }
    }

    private void describeScene(Job job) {
        Scene scene = job.scene();
        Calibration calibration = job.movie().calibration();
        double size = Report.rounded(calibration.toUnits(scene.size()));
        double step = Report.rounded(calibration.toUnits(scene.step()));
        int weak = job.workers()
                .filter(job.detections().all(), scene.reliability()::isWeak)
                .size();
        job.report().figure("object_size", size);
        job.report().figure("typical_step", step);
        job.report().figure("largest_step", Report.rounded(calibration.toUnits(job.largestStep())));
        job.report().figure("position_noise", Report.rounded(calibration.toUnits(scene.noise())));
        job.report().figure("size_noise", Report.rounded(scene.sizeNoise()));
        job.report().figure("miss_rate", Report.rounded(scene.missRate()));
        job.report().figure("weak_detections", weak);
        job.report().figure("drifting_frames", scene.drift().shifts());
        String unit = " " + calibration.unit();
        progress.detail(job.detections().all().size() + " detections, " + weak + " of them weak; object size "
                + Type.plain(size) + unit + ", typical step " + Type.plain(step) + unit);
    }
}

package fiji.plugin.likeness.link;

import fiji.plugin.likeness.evaluate.MotEvaluation;
import fiji.plugin.likeness.link.evidence.Term;
import fiji.plugin.likeness.link.evidence.Weights;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.simulate.Trial;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import fiji.plugin.likeness.track.finish.Finishing;
import fiji.plugin.likeness.track.finish.PixelGaps;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Fits some weights by a pattern search on the score itself, where the likelihood of the true links is a poor guide. A
 * box often shows two people, so many links are neither right nor wrong, and a wrong gap is filled with wrong boxes.
 * Among crowded points, the rates of starts, ends and false objects follow their own weights, which the likelihood of
 * one round does not see.
 */
final class ScoreFit {
    /** The terms to fit, with a step for each. */
    private static final Map<Weights.Input, Map<Term, Double>> STEPS = Map.of(
            Weights.Input.BOXES,
            Map.of(
                    Term.COURSE, 0.25,
                    Term.LOOK_FOR, 0.2,
                    Term.LOOK_AGAINST, 0.25,
                    Term.GAP_LOOK, 0.25,
                    Term.GAP_LENGTH, 0.4,
                    Term.GAP_COVERED, 0.15,
                    Term.GAP_MOTION, 0.25,
                    Term.FALSE_WEAK, 2.0,
                    Term.FALSE, 1.0,
                    Term.START, 1.5),
            Weights.Input.POINTS,
            Map.of(Term.START, 0.4, Term.END, 0.4, Term.FALSE, 0.4));

    /** Scores are rough in the weights, and a smaller gain is chance. */
    private static final double LEAST_GAIN = 0.003;

    /** Link errors count by their log, so that no one movie rules; this many more keep a few from counting much. */
    private static final double FEW_ERRORS = 20;

    private final Map<Corpus.Labelled, Scene> scenes = new LinkedHashMap<>();

    private ScoreFit(Collection<Corpus.Labelled> movies) {
        try (Workers workers = new Workers(1)) {
            for (Corpus.Labelled movie : movies) {
                Trial trial = movie.trial();
                scenes.put(movie, Scene.measure(trial.detections(), trial.movie(), workers, Progress.SILENT));
            }
        }
    }

    static boolean fits(Weights.Input input, Term term) {
        return STEPS.getOrDefault(input, Map.of()).containsKey(term);
    }

    static Weights fit(Weights.Input input, Collection<Corpus.Labelled> movies, Weights start) {
        if (!STEPS.containsKey(input)) {
            return start;
        }
        ScoreFit fit = new ScoreFit(movies);
        Weights best = start;
        double most = fit.score(best);
        for (Map.Entry<Term, Double> step : new TreeMap<>(STEPS.get(input)).entrySet()) {
            for (double change : new double[] {step.getValue(), -step.getValue()}) {
                Weights trial = best.with(step.getKey(), best.of(step.getKey()) + change);
                System.out.printf(Locale.ROOT, "%s %.2f:", step.getKey(), trial.of(step.getKey()));
                double score = fit.score(trial);
                if (score > most + LEAST_GAIN) {
                    most = score;
                    best = trial;
                    break;
                }
            }
        }
        return best;
    }

    private double score(Weights weights) {
        double sum = 0;
        for (Map.Entry<Corpus.Labelled, Scene> entry : scenes.entrySet()) {
            Trial trial = entry.getKey().trial();
            try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
                Job job = FitWeights.job(trial, entry.getValue(), workers);
                Linker linker = new Linker(job, input -> weights);
                linker.link(List.of());
                TrackGraph tracks = Finishing.finish(PixelGaps.fill(linker.tracks(), job), job);
                sum += score(trial, tracks);
            }
        }
        System.out.printf(Locale.ROOT, ", mean %.4f%n", sum / scenes.size());
        return sum / scenes.size();
    }

    private static double score(Trial trial, TrackGraph tracks) {
        if (Weights.Input.of(trial.detections()) == Weights.Input.BOXES) {
            double hota = MotEvaluation.byOverlap()
                    .score(trial.truth(), tracks)
                    .hota()
                    .score();
            System.out.printf(Locale.ROOT, " %.1f", 100 * hota);
            return hota;
        }
        int errors = trial.match(tracks).scores().linkErrors();
        System.out.print(" " + errors);
        return -Math.log(errors + FEW_ERRORS) / 3;
    }
}

package fiji.plugin.likeness.link;

import fiji.plugin.likeness.evaluate.LineageScores;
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
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Fits some weights by a pattern search on the score itself, where the likelihood of the true links is a poor guide. A
 * box often shows two people, so many links are neither right nor wrong, and a wrong gap is filled with wrong boxes.
 * And the rates of starts, ends and other events follow their own weights, which the likelihood of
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
            Weights.Input.OUTLINES,
            Map.of(Term.START, 0.5, Term.END, 0.5, Term.GAP, 0.7, Term.FALSE, 0.7, Term.DIVISION, 0.6),
            Weights.Input.POINTS,
            Map.of(Term.START, 0.4, Term.END, 0.4, Term.FALSE, 0.4, Term.DIVISION, 0.6, Term.DAUGHTERS_CENTRE, 0.15));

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
        return STEPS.get(input).containsKey(term);
    }

    /** Moves the weights of some columns together, in the table of all. */
    static void fit(List<Weights.Input> inputs, Collection<Corpus.Labelled> movies, Map<Weights.Input, Weights> all) {
        ScoreFit fit = new ScoreFit(movies);
        double most = fit.score(all);
        for (Map.Entry<Term, Double> step : new TreeMap<>(STEPS.get(inputs.get(0))).entrySet()) {
            Term term = step.getKey();
            for (double change : new double[] {step.getValue(), -step.getValue()}) {
                Map<Weights.Input, Weights> trial = new EnumMap<>(all);
                inputs.forEach(input -> trial.put(
                        input, all.get(input).with(term, all.get(input).of(term) + change)));
                System.out.printf(Locale.ROOT, "%s %+.2f:", term, change);
                double score = fit.score(trial);
                if (score > most + LEAST_GAIN) {
                    most = score;
                    all.putAll(trial);
                    break;
                }
            }
        }
    }

    private double score(Map<Weights.Input, Weights> weights) {
        double sum = 0;
        for (Map.Entry<Corpus.Labelled, Scene> entry : scenes.entrySet()) {
            Trial trial = entry.getKey().trial();
            try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
                Job job = FitWeights.job(trial, entry.getValue(), workers);
                Linker linker = new Linker(job, weights::get);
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
        LineageScores scores = trial.match(tracks).scores();
        System.out.print(" " + scores.linkErrors());
        // A division that is false or missed spoils the numbers of several cells, and counts as further errors.
        int divisions = scores.divisions().wrong()
                + scores.divisions().expected()
                - scores.divisions().right();
        return -Math.log(scores.linkErrors() + divisions + FEW_ERRORS) / 3;
    }
}

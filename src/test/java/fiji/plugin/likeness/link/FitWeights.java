package fiji.plugin.likeness.link;

import fiji.plugin.likeness.link.evidence.Term;
import fiji.plugin.likeness.link.evidence.Weights;
import fiji.plugin.likeness.link.hypothesis.Direction;
import fiji.plugin.likeness.link.hypothesis.Explanation;
import fiji.plugin.likeness.link.hypothesis.Hypothesis;
import fiji.plugin.likeness.link.hypothesis.Node;
import fiji.plugin.likeness.math.Logistic;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.motion.Scene;
import fiji.plugin.likeness.parameter.Report;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.simulate.Trial;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.task.Workers;
import fiji.plugin.likeness.track.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * {@code FitWeights FILE TURNS [INPUT...]} fits the weights of {@code auto} on the {@link Corpus}, and rewrites their
 * file. Each turn links every movie with the weights so far, and then takes Newton steps towards those under which the
 * true lineages are likeliest. The score itself then picks a few weights ({@link ScoreFit}), and a last turn calibrates
 * the probabilities by logistic regression.
 */
@SuppressWarnings("EnumOrdinal") // Terms number the rows of a matrix.
public final class FitWeights {
    /** How firmly a weight holds to its guess. */
    private static final double PRIOR = 4;

    /** The boxes have only some forty wrong links to calibrate on. */
    private static final double CALIBRATION_PRIOR = 20;

    /** How firmly a weight holds to its twin in the column that it is blended with. */
    private static final double KINSHIP = 3;

    private static final int TERMS = RoundSample.TERMS;
    private static final int NEWTON_STEPS = 5;
    private static final double LONGEST_STEP = 0.8;
    /** A movie with more doubtful choices than this counts for less, so that no one kind of data rules. */
    private static final double MANY = 60;

    /** A round, and the share that each fitted column has in its weights. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sample(RoundSample round, double[] shares) {}

    /** The columns that are fitted together, and their weights, one column after the other. */
    private final List<Weights.Input> inputs;

    private final double[] weights;
    private final List<Sample> samples = new ArrayList<>();
    private final List<Logistic.Example> links = new ArrayList<>();
    private final List<Logistic.Example> events = new ArrayList<>();

    private FitWeights(List<Weights.Input> inputs, Map<Weights.Input, Weights> start) {
        this.inputs = inputs;
        weights = inputs.stream()
                .flatMapToDouble(input -> Arrays.stream(Term.values()).mapToDouble(start.get(input)::of))
                .toArray();
    }

    public static void main(String[] args) throws IOException {
        Map<Weights.Input, Weights> all = new EnumMap<>(Weights.Input.class);
        Arrays.stream(Weights.Input.values()).forEach(input -> all.put(input, Weights.fitted(input)));
        for (List<Weights.Input> inputs : List.of(
                List.of(Weights.Input.OUTLINES, Weights.Input.TISSUE),
                List.of(Weights.Input.BOXES),
                List.of(Weights.Input.POINTS))) {
            if (args.length == 2 || List.of(args).contains(inputs.get(0).name())) {
                fit(inputs, Integer.parseInt(args[1]), all);
            }
        }
        List<String> lines = new ArrayList<>(
                List.of("# Written by scripts/fit-weights.", "# term\toutlines\ttissue\tboxes\tpoints"));
        for (Term term : Term.values()) {
            lines.add(term
                    + all.values().stream()
                            .map(fitted -> String.format(Locale.ROOT, "\t%.3f", fitted.of(term)))
                            .collect(Collectors.joining()));
        }
        Files.write(Path.of(args[0]), lines);
    }

    private static void fit(List<Weights.Input> inputs, int turns, Map<Weights.Input, Weights> all) {
        Weights.Input input = inputs.get(0);
        Map<String, Corpus.Labelled> movies = new LinkedHashMap<>();
        Corpus.of(input).forEach((name, source) -> movies.put(name, source.get()));

        for (int turn = input == Weights.Input.BOXES ? turns : 0; turn <= turns; turn++) {
            if (turn == turns && turns > 0) {
                ScoreFit.fit(inputs, movies.values(), all);
            }
            FitWeights fit = new FitWeights(inputs, all);
            boolean learns = turn < turns;
            movies.forEach((name, movie) -> fit.link(name, movie, learns));
            for (int step = 0; step < NEWTON_STEPS && learns; step++) {
                fit.improve();
            }
            fit.calibrate(fit.links, Term.SURE, Term.SURE_CLARITY);
            fit.calibrate(fit.events, Term.EVENT_SURE, Term.EVENT_MARGIN);
            inputs.forEach(column -> all.put(column, fit.weights(column)));
        }
        movies.values().forEach(movie -> movie.trial().movie().close());
    }

    private Weights weights(Weights.Input input) {
        int start = TERMS * Math.max(0, inputs.indexOf(input));
        return new Weights(term -> weights[start + term.ordinal()]);
    }

    static Job job(Trial trial, Scene scene, Workers workers) {
        Settings settings = trial.tracker("auto").settings();
        Report report = new Report(settings, Progress.SILENT);
        return new Job(
                trial.movie(), trial.detections(), Optional.empty(), scene, settings, report, Progress.SILENT, workers);
    }

    private void link(String name, Corpus.Labelled labelled, boolean learns) {
        Trial trial = labelled.trial();

        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            Job job = job(trial, Scene.measure(trial.detections(), trial.movie(), workers, Progress.SILENT), workers);
            Linker linker = new Linker(job, this::weights);
            TrueObjects truth = new TrueObjects(labelled, linker.explanation());
            linker.link(List.of());
            double errors = addChoices(linker, truth);
            if (learns) {
                Round round = linker.nextRound();
                double packing = round.evidence().model().population().packing();
                samples.add(new Sample(
                        new RoundSample(round, truth),
                        inputs.size() == 1 ? new double[] {1} : new double[] {1 - packing, packing}));
            }
            System.out.printf(Locale.ROOT, "%s: %.0f wrong links%n", name, errors);
        }
    }

    private double addChoices(Linker linker, TrueObjects truth) {
        Explanation explanation = linker.explanation();
        List<Logistic.Example> own = new ArrayList<>();
        for (Node node : explanation.nodes().all()) {
            Hypothesis past = explanation.at(node, Direction.PAST);
            if (past.links() && truth.judges(past.source(), node)) {
                double[] signs = new double[Term.SURE_CLARITY.ordinal() - Term.SURE.ordinal() + 1];
                linker.probabilities()
                        .signs(past, node, (term, value) -> signs[term.ordinal() - Term.SURE.ordinal()] = value);
                own.add(new Logistic.Example(signs, truth.linkError(past.source(), node) == 0));
            }
        }
        for (Hypothesis event : explanation.events(explanation.nodes().all())) {
            if (event.divides()) {
                double margin = linker.probabilities().margin(event, rival -> rival.keepsEvent(event));
                events.add(new Logistic.Example(new double[] {1, margin}, truth.isDivision(event)));
            }
        }
        double errors = own.stream().filter(example -> !example.positive()).count();
        links.addAll(Stats.thin(own, (int) (own.size() * Math.min(1, 3 * MANY / (errors + 1)))));
        return errors;
    }

    private void improve() {
        double[] gradient = new double[weights.length];
        double[][] curvature = new double[weights.length][weights.length];
        double disagreement = 0;
        for (Sample sample : samples) {
            disagreement += add(sample, gradient, curvature);
        }
        for (int i = 0; i < weights.length; i++) {
            Term term = Term.values()[i % TERMS];
            int twin = (i + TERMS) % weights.length;
            boolean fixed = !term.isFitted() || ScoreFit.fits(inputs.get(0), term) || term.compareTo(Term.SURE) >= 0;
            gradient[i] = fixed
                    ? 0
                    : gradient[i] + PRIOR * (term.guess() - weights[i]) + KINSHIP * (weights[twin] - weights[i]);
            curvature[i][i] += fixed ? 1e12 : PRIOR + KINSHIP;
            curvature[i][twin] -= KINSHIP;
        }
        DMatrixRMaj step = new DMatrixRMaj(weights.length, 1);
        CommonOps_DDRM.solve(new DMatrixRMaj(curvature), new DMatrixRMaj(gradient), step);
        double length = CommonOps_DDRM.elementMaxAbs(step);
        double[] change = Arrays.stream(step.data)
                .map(value -> value / Math.max(1.3, length / LONGEST_STEP))
                .toArray();
        Arrays.setAll(weights, i -> weights[i] + change[i]);
        samples.parallelStream().forEach(sample -> {
            double[] own = new double[TERMS];
            for (int i = 0; i < change.length; i++) {
                own[i % TERMS] += sample.shares()[i / TERMS] * change[i];
            }
            sample.round().changeWeights(own);
            sample.round().sweep(30);
        });
        System.out.printf(Locale.ROOT, "disagreement %.1f, step %.2f%n", disagreement, length);
    }

    /** Adds a sample's gradient and curvature, and returns its disagreement, all by its weight. */
    private static double add(Sample sample, double[] gradient, double[][] curvature) {
        double weight = 1 / (1 + sample.round().disagreement() / MANY);
        double[] slope = new double[TERMS];
        double[][] bend = new double[TERMS][TERMS];
        sample.round().addGradient(weight, slope);
        sample.round().addCurvature(weight, bend);
        for (int i = 0; i < gradient.length; i++) {
            double share = sample.shares()[i / TERMS];
            gradient[i] += share * slope[i % TERMS];
            for (int j = 0; j < gradient.length; j++) {
                curvature[i][j] += share * sample.shares()[j / TERMS] * bend[i % TERMS][j % TERMS];
            }
        }
        return weight * sample.round().disagreement();
    }

    private void calibrate(List<Logistic.Example> examples, Term first, Term last) {
        double[] guesses =
                EnumSet.range(first, last).stream().mapToDouble(Term::guess).toArray();
        double[] precision = new double[guesses.length];
        Arrays.fill(precision, CALIBRATION_PRIOR);
        double[] fitted = Logistic.fit(examples, guesses, precision);
        for (int start = 0; start < weights.length; start += TERMS) {
            System.arraycopy(fitted, 0, weights, start + first.ordinal(), fitted.length);
        }
    }
}

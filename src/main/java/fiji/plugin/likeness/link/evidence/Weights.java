package fiji.plugin.likeness.link.evidence;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What each term counts for. The fitted weights are in the resource {@code weights.tsv}, with a row for each term and
 * a column for each kind of input.
 */
@SuppressWarnings("EnumOrdinal") // The file goes by names; an array is for the inner loop.
public final class Weights {
    /** What the detections are, which decides what evidence there is and how far it can be believed. */
    public enum Input {
        OUTLINES,
        /** Outlines that fill the space. Most lie between these and the former, and get a blend of both weights. */
        TISSUE,
        BOXES,
        POINTS;

        public static Input of(Detections detections) {
            List<Detection> sample = Stats.thin(detections.all(), 101);
            if (2 * sample.stream().filter(d -> d.region().isTraced()).count() > sample.size()) {
                return OUTLINES;
            }
            return sample.stream().anyMatch(d -> d.region() instanceof Box) ? BOXES : POINTS;
        }
    }

    private static final Map<Input, Weights> FITTED = read();

    private final double[] weights;

    public Weights(ToDoubleFunction<Term> weight) {
        weights = Arrays.stream(Term.values()).mapToDouble(weight).toArray();
    }

    public static Weights fitted(Input input) {
        return FITTED.get(input);
    }

    /** The weights for a movie, out of those for each kind of input. */
    public static Weights of(Input input, Population population, Function<Input, Weights> table) {
        double packing = input == Input.OUTLINES ? population.packing() : 0;
        Weights loose = table.apply(input);
        Weights packed = table.apply(Input.TISSUE);
        return new Weights(term -> loose.of(term) + packing * (packed.of(term) - loose.of(term)));
    }

    public Weights with(Term changed, double weight) {
        return new Weights(term -> term == changed ? weight : of(term));
    }

    public double of(Term term) {
        return weights[term.ordinal()];
    }

    private static Map<Input, Weights> read() {
        Map<Term, String[]> rows = new EnumMap<>(Term.class);
        try (InputStream in = Weights.class.getResourceAsStream("weights.tsv")) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .forEach(cells -> rows.put(Term.valueOf(cells[0]), cells));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<Input, Weights> all = new EnumMap<>(Input.class);
        for (Input input : Input.values()) {
            all.put(
                    input,
                    new Weights(term -> rows.containsKey(term)
                            ? Double.parseDouble(rows.get(term)[1 + input.ordinal()])
                            : term.guess()));
        }
        return all;
    }
}

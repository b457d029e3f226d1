package fiji.plugin.likeness.io.trackmate;

import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Correction.Action;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Corrections as the features of one spot of a session. TrackMate saves and loads a spot's features whether or not they
 * are declared, and shows only the declared ones.
 */
@SuppressWarnings("EnumOrdinal") // A feature is a number, and the order of the actions is fixed for it.
public final class CorrectionFeatures {
    /** All their keys start with this. */
    public static final String PREFIX = "LIKENESS_CORRECTION_";

    private static final String FORMAT_KEY = PREFIX + "FORMAT";
    private static final double FORMAT = 1;

    /** The action, then frame and pixel coordinates of both places. */
    private static final int NUMBERS = 9;

    private CorrectionFeatures() {}

    public static Map<String, Double> of(List<Correction> corrections) {
        List<Double> numbers = new ArrayList<>();
        for (Correction correction : corrections) {
            numbers.add((double) correction.action().ordinal());
            for (Place place : List.of(correction.at(), correction.to())) {
                Point point = place.point();
                Collections.addAll(numbers, (double) place.frame(), point.x(), point.y(), point.z());
            }
        }
        Map<String, Double> features = new LinkedHashMap<>();
        if (!corrections.isEmpty()) {
            features.put(FORMAT_KEY, FORMAT);
        }
        IntStream.range(0, numbers.size()).forEach(i -> features.put(PREFIX + i, numbers.get(i)));
        return features;
    }

    /** Those of a spot, given its value for each key, or null. Errors name the {@code session}. */
    public static List<Correction> read(Function<String, Double> feature, String session) {
        Double format = feature.apply(FORMAT_KEY);
        if (format == null) {
            return List.of();
        }
        if (format > FORMAT) {
            throw new BadInputException(session + ": its corrections are from a newer Likeness; update");
        }
        double[] numbers = IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> feature.apply(PREFIX + i))
                .takeWhile(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        List<Correction> corrections = new ArrayList<>();
        for (int at = 0; at < numbers.length; at += NUMBERS) {
            int action = (int) numbers[at];
            if (at + NUMBERS > numbers.length || action < 0 || action >= Action.values().length) {
                throw new BadInputException(session + ": its corrections are damaged at " + PREFIX + at);
            }
            corrections.add(Correction.of(Action.values()[action], place(numbers, at + 1), place(numbers, at + 5)));
        }
        return corrections;
    }

    private static Place place(double[] numbers, int at) {
        return new Place((int) numbers[at], new Point(numbers[at + 1], numbers[at + 2], numbers[at + 3]));
    }
}

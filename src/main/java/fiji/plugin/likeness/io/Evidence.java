package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Frame;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.task.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which readings of a table the pixels speak against. A right reading puts regions on objects, which differ from their
 * surroundings; a wrong one puts them beside the objects. Readings are compared row by row, by a sign test, so no level
 * of contrast is assumed.
 */
final class Evidence {
    private static final int FRAMES = 12;
    private static final int ROWS = 240;

    /** Beyond this many frames from the first, a video would take long to decode. */
    private static final int REACH = 200;

    /** A reading loses if another is better in this share of the rows, and by so many standard errors. */
    private static final double CLEAR_SHARE = 0.7;

    private static final double CLEAR_ERRORS = 3;

    /** Of the movie's range. Smaller differences come from rounding. */
    private static final double TIE = 1e-4;

    /** Sizes to try, as multiples of a position's default radius. */
    private static final List<Double> UNKNOWN_SIZES = List.of(0.5, 1.0, 2.0, 4.0);

    private static final int PATCH = 16;

    private Evidence() {}

    /** The readings that no other clearly beats, in their order. */
    static List<Reading> survivors(List<Reading> readings, Progress progress) {
        double[][] contrasts =
                contrasts(readings, sample(readings.get(0).table().entries()), progress);
        List<Reading> survivors = IntStream.range(0, readings.size())
                .filter(i -> Stream.of(contrasts).noneMatch(other -> beats(other, contrasts[i])))
                .mapToObj(readings::get)
                .toList();
        return survivors.isEmpty() ? readings : survivors;
    }

    /** Rows from frames spread over the start of the movie, whatever the order of the table. */
    private static List<Entry> sample(List<Entry> entries) {
        double[] times = entries.stream()
                .mapToDouble(Entry::time)
                .distinct()
                .sorted()
                .limit(REACH)
                .toArray();
        Set<Double> chosen = IntStream.range(0, FRAMES)
                .mapToObj(i -> times[i * times.length / FRAMES])
                .collect(Collectors.toSet());
        List<Entry> rows = entries.stream()
                .filter(entry -> chosen.contains(entry.time()))
                .sorted(Comparator.comparingDouble(Entry::time)
                        .thenComparingDouble(Entry::x)
                        .thenComparingDouble(Entry::y))
                .toList();
        int count = Math.min(ROWS, rows.size());
        return IntStream.range(0, count)
                .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)))
                .toList();
    }

    private static double[][] contrasts(List<Reading> readings, List<Entry> rows, Progress progress) {
        record Probe(int reading, int row, Box box) {}
        Map<Integer, List<Probe>> byFrame = new TreeMap<>();
        for (int reading = 0; reading < readings.size(); reading++) {
            for (int row = 0; row < rows.size(); row++) {
                Detection detection = readings.get(reading).detection(rows.get(row));
                byFrame.computeIfAbsent(detection.frame(), frame -> new ArrayList<>())
                        .add(new Probe(reading, row, detection.box()));
            }
        }
        Movie movie = readings.get(0).movie();
        double[][] contrasts = new double[readings.size()][rows.size()];
        int done = 0;
        for (var probes : byFrame.entrySet()) {
            progress.step("Comparing the table with the movie", ++done, byFrame.size());
            Frame frame = movie.frame(probes.getKey());
            for (Probe probe : probes.getValue()) {
                boolean sized = rows.get(probe.row()).width() > 0;
                contrasts[probe.reading()][probe.row()] = (sized ? List.of(1.0) : UNKNOWN_SIZES)
                        .stream()
                                .mapToDouble(
                                        factor -> contrast(frame, probe.box().scaled(factor), movie.bounds()))
                                .max()
                                .orElseThrow();
            }
        }
        return contrasts;
    }

    /** How far the mean of a box lies from that of a ring around it, over all channels, in its middle slice. */
    private static double contrast(Frame frame, Box box, Box view) {
        if (!view.contains(box.centre()) || box.width() > view.width() || box.height() > view.height()) {
            return 0;
        }
        Box around = new Box(box.centre(), 2 * box.width(), 2 * box.height(), box.depth() / PATCH);
        double sum = 0;
        for (int channel = 0; channel < frame.layout().channels(); channel++) {
            float[] values = frame.patch(channel, around, PATCH, PATCH, 1).values();
            double difference = 0;
            for (int i = 0; i < values.length; i++) {
                // The box is the middle quarter.
                difference += isMiddle(i % PATCH) && isMiddle(i / PATCH) ? 3 * values[i] : -values[i];
            }
            sum += Math.abs(difference) / (0.75 * values.length);
        }
        return sum;
    }

    private static boolean isMiddle(int index) {
        return index >= PATCH / 4 && index < PATCH * 3 / 4;
    }

    private static boolean beats(double[] one, double[] other) {
        long wins = IntStream.range(0, one.length)
                .filter(i -> one[i] > other[i] + TIE)
                .count();
        long losses = IntStream.range(0, one.length)
                .filter(i -> other[i] > one[i] + TIE)
                .count();
        return wins > CLEAR_SHARE * (wins + losses)
                && wins - losses >= CLEAR_ERRORS * Math.sqrt((double) (wins + losses));
    }
}

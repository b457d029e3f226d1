package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.Header.Dialect;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Decides what the numbers of a table mean. A reading must keep within the movie. Where several do, a program's known
 * habits decide, or else the pixels; failing both, the user has to. What was decided is said.
 */
final class Interpretation {
    /** A reading does not fit if it puts this share more of the objects outside the image than the best one does. */
    private static final double SPARE_SHARE = 0.05;

    private Interpretation() {}

    static List<Detection> detections(Table table, String name, Movie movie, Settings settings, Progress progress) {
        if (table.entries().isEmpty()) {
            return List.of();
        }
        Candidates candidates = new Candidates(table, movie, settings);
        List<Reading> all = candidates.all();
        List<Reading> readings = byHabit(inView(all), Reading::clock);
        if (readings.size() > 1 && table.header().dialect() != Dialect.TRACKMATE) {
            readings = Evidence.survivors(readings, progress);
        }
        readings = byHabit(readings, Reading::scale);
        Reading reading = readings.get(0);
        if (readings.size() == 1) {
            sayDecisions(name, reading, candidates, progress);
        } else if (table.header().isDocumentedLayout() && reading.equals(all.get(0))) {
            // Scripts rely on the documented meaning, so it holds unless the movie speaks against it.
            progress.note(undecided(name, readings) + "; the first is assumed");
        } else {
            throw new BadInputException(undecided(name, readings));
        }
        sayRepairs(name, reading, progress);
        return table.entries().stream().map(reading::detection).toList();
    }

    private static List<Reading> inView(List<Reading> readings) {
        if (readings.size() == 1) {
            return readings;
        }
        List<Entry> entries = readings.get(0).table().entries();
        Box view = readings.get(0).movie().bounds();
        long[] outside = readings.stream()
                .mapToLong(reading -> entries.stream()
                        .filter(entry -> reading.region(entry).bounds().intersection(view) == 0)
                        .count())
                .toArray();
        long fewest = Arrays.stream(outside).min().orElseThrow();
        // If none fits, the error should be about the usual one.
        return 2 * fewest > entries.size()
                ? readings.subList(0, 1)
                : IntStream.range(0, outside.length)
                        .filter(i -> outside[i] - fewest <= SPARE_SHARE * entries.size())
                        .mapToObj(readings::get)
                        .toList();
    }

    /** For a known program, only those that agree in one aspect with the first, which is the most usual. */
    private static List<Reading> byHabit(List<Reading> readings, Function<Reading, Object> aspect) {
        Reading usual = readings.get(0);
        return usual.table().header().dialect() == Dialect.PLAIN
                ? readings
                : readings.stream()
                        .filter(reading -> aspect.apply(reading).equals(aspect.apply(usual)))
                        .toList();
    }

    private static String undecided(String name, List<Reading> readings) {
        Predicate<Function<Reading, Object>> isOpen =
                aspect -> readings.stream().map(aspect).distinct().count() > 1;
        List<String> questions = new ArrayList<>();
        if (isOpen.test(reading -> reading.clock().interval())) {
            questions.add("the times are frames or in "
                    + readings.get(0).movie().calibration().timeUnit()
                    + " (set frames-from=0 for frames, or put the unit in brackets after the column's name)");
        } else if (isOpen.test(Reading::clock)) {
            questions.add("frames count from 0 or 1 (set frames-from=0 or frames-from=1)");
        }
        if (isOpen.test(Reading::scale)) {
            questions.add("positions are in pixels or in "
                    + readings.get(0).movie().calibration().unit()
                    + " (set positions-in=pixels or positions-in=calibrated)");
        }
        if (isOpen.test(Reading::corner)) {
            questions.add("x and y are a box's centre or corner (set box-origin=centre or box-origin=corner)");
        }
        return name + ": neither the table nor the movie tells whether " + String.join(", nor whether ", questions);
    }

    private static void sayDecisions(String name, Reading reading, Candidates candidates, Progress progress) {
        Table table = reading.table();
        Calibration calibration = reading.movie().calibration();
        List<String> decisions = new ArrayList<>();
        if (wasDecided(reading.clock(), candidates.possibleClocks(), table)) {
            decisions.add(
                    reading.clock().interval() == 1
                            ? "frames count from " + reading.clock().first()
                            : "times are in " + calibration.timeUnit());
        }
        if (wasDecided(reading.scale(), candidates.scales(), table)) {
            decisions.add("positions are in " + (reading.scale().calibrated() ? calibration.unit() : "pixels"));
        }
        if (wasDecided(reading.corner(), candidates.corners(), table)) {
            decisions.add("x and y are a box's " + (reading.corner() ? "top left corner" : "centre"));
        }
        if (!decisions.isEmpty() && candidates.settings().get(Conventions.JUDGE)) {
            progress.note(name + ": judging by the movie, " + String.join(" and ", decisions));
        }
    }

    private static void sayRepairs(String name, Reading reading, Progress progress) {
        Table table = reading.table();
        if (table.sizeColumn().isEmpty()) {
            progress.note(name + ": gives no size, so each object has a radius of " + Type.plain(Rois.POINT_RADIUS)
                    + " pixels");
        }
        double z = table.entries().get(0).z();
        if (!reading.movie().layout().is3d() && table.entries().stream().anyMatch(entry -> entry.z() != z)) {
            progress.note(name + ": has positions in Z, which are dropped as the movie is 2D");
        }
    }

    /** Whether there was a choice, and it is not simply the habit of a known program. */
    private static <T> boolean wasDecided(T chosen, List<T> choices, Table table) {
        return choices.size() > 1 && (table.header().dialect() == Dialect.PLAIN || !chosen.equals(choices.get(0)));
    }
}

package fiji.plugin.likeness.io;

import fiji.plugin.likeness.task.BadInputException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The images of a folder that are its frames, told by their names.
 *
 * @param notes what was left out, and what looks wrong
 */
record FrameNames(List<Path> files, List<String> notes) {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** Frames are named alike but for their numbers. Where no such series stands out, every image is a frame. */
    static FrameNames of(Path folder) throws IOException {
        List<Path> images = Folders.images(folder);
        List<List<Path>> series = images.stream()
                .collect(Collectors.groupingBy(FrameNames::form, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(files -> -files.size()))
                .toList();
        if (series.isEmpty()) {
            throw new BadInputException(folder + ": the folder holds no TIFF, PNG or JPEG image");
        }
        List<Path> longest = series.get(0);
        int second = series.size() > 1 ? series.get(1).size() : 0;
        if (second > 1 && 2 * second > longest.size() && 2 * (longest.size() + second) > images.size()) {
            throw new BadInputException(folder + ": holds two series of images, such as " + Folders.name(longest.get(0))
                    + " and " + Folders.name(series.get(1).get(0)) + "; give each a folder of its own");
        }
        if (longest.size() < 2 || 2 * longest.size() < images.size()) {
            return new FrameNames(images, List.of());
        }
        List<String> notes = new ArrayList<>();
        if (second > 0) {
            notes.add("Skipping " + (images.size() - longest.size()) + " of the images in " + folder
                    + ", such as " + Folders.name(series.get(1).get(0)) + ": the frames are named like "
                    + Folders.name(longest.get(0)) + ".");
        }
        oddNumbering(longest).ifPresent(notes::add);
        return new FrameNames(longest, notes);
    }

    private static String form(Path file) {
        return NUMBER.matcher(Folders.name(file).toLowerCase(Locale.ROOT))
                .replaceAll("0")
                .replaceFirst("\\.tiff$", ".tif")
                .replaceFirst("\\.jpeg$", ".jpg");
    }

    private static Optional<String> oddNumbering(List<Path> files) {
        List<List<BigInteger>> numbers = files.stream()
                .map(file -> NUMBER.matcher(Folders.name(file))
                        .results()
                        .map(n -> new BigInteger(n.group()))
                        .toList())
                .toList();
        List<List<BigInteger>> counters = IntStream.range(0, numbers.get(0).size())
                .mapToObj(place ->
                        numbers.stream().map(name -> name.get(place)).distinct().toList())
                .filter(values -> values.size() > 1)
                .toList();
        if (counters.size() == 1 && counters.get(0).size() == files.size()) {
            return gap(files, counters.get(0));
        }
        boolean grid = counters.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) == files.size();
        return grid
                ? Optional.of("The names count two things, as in " + Folders.name(files.get(1))
                        + ", but each file is read as a frame. If they are channels or slices, save a hyperstack.")
                : Optional.empty();
    }

    /** A jump in numbers that otherwise rise evenly. */
    private static Optional<String> gap(List<Path> files, List<BigInteger> numbers) {
        List<BigInteger> steps = IntStream.range(1, numbers.size())
                .mapToObj(i -> numbers.get(i).subtract(numbers.get(i - 1)))
                .toList();
        BigInteger usual = Collections.min(steps);
        return IntStream.range(0, steps.size())
                .filter(i -> !steps.get(i).equals(usual))
                .mapToObj(i -> "The numbers jump from " + Folders.name(files.get(i)) + " to "
                        + Folders.name(files.get(i + 1)) + ", which are read as frames in a row. Is a file missing?")
                .findFirst()
                .filter(note -> 2 * Collections.frequency(steps, usual) >= steps.size());
    }
}

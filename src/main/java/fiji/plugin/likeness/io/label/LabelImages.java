package fiji.plugin.likeness.io.label;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.common.Limits;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * Detections from label images: in each frame, all pixels of one value above 0 are one object. Where values stand for
 * classes, as in a binary mask, each connected piece is an object. Probabilities go to {@link ProbabilityMaps}.
 */
public final class LabelImages {
    private LabelImages() {}

    /** One mask for each object, labelled with its value. The labels must have the movie's size and frames. */
    public static Detections read(Movie labels, Movie movie) {
        return read(labels, movie, Progress.SILENT);
    }

    /** The same, with progress and cancelling. */
    public static Detections read(Movie labels, Movie movie, Progress progress) {
        return read(labels, movie, Settings.defaults(ProbabilityMaps.PARAMETERS), "labels", progress);
    }

    /**
     * One mask for each value of a frame, even if there is only one value: for labels that a track table refers to.
     * Errors start with {@code name}.
     */
    public static Detections byValue(Movie labels, String name) {
        return new Detections(masks(
                LabelAxes.like(labels, labels, name, Progress.SILENT), labels, value -> value, name, Progress.SILENT));
    }

    /** The same, with values for {@link ProbabilityMaps#PARAMETERS}; notes and errors start with {@code name}. */
    public static Detections read(Movie given, Movie movie, Settings settings, String name, Progress progress) {
        boolean sameAxes = given.layout().describeFrame().equals(movie.layout().describeFrame())
                && given.layout().frames() == movie.layout().frames();
        Movie image = sameAxes ? given : LabelAxes.like(movie, given, name, progress);
        ProbabilityMaps maps = new ProbabilityMaps(image);
        if (ProbabilityMaps.areDeclared(settings)
                || (maps.lookLikeMaps() && !(movie.hasPixels() && looksLikeLabels(movie)))) {
            return maps.outlines(movie, settings, name, progress);
        }
        Movie labels = LabelAxes.like(movie, image, name, progress);
        checkForIntensities(labels, movie, name, progress);
        List<Detection> objects = objects(labels, movie, name, progress);
        if (objects.isEmpty()) {
            progress.note(name + ": holds no objects");
        } else if (objects.stream()
                .anyMatch(d -> d.region().extent() > movie.bounds().extent() / 2)) {
            progress.note(name + ": an object covers most of the image; is the background 0, as it must be?");
        }
        return new Detections(objects);
    }

    private static List<Detection> objects(Movie labels, Movie movie, String name, Progress progress) {
        List<Detection> masks = masks(labels, movie, value -> value, name, progress);
        LabelValues values = new LabelValues(masks, movie.sliceSpacing());
        OptionalInt background = values.background(movie.layout());
        OptionalInt white = background.isPresent() ? OptionalInt.empty() : values.valueAmongStrays();
        if (background.isPresent()) {
            progress.note(name + ": has no 0, so the value " + background.getAsInt()
                    + ", which lines the border, is the background");
            masks = masks.stream()
                    .filter(mask -> mask.label() != background.getAsInt())
                    .toList();
        } else if (white.isPresent()) {
            int only = white.getAsInt();
            progress.note(name + ": nearly all its foreground is " + only
                    + ", so it is read as a mask of the values from half of that");
            masks = masks(labels, movie, value -> 2L * value >= only ? only : 0, name, progress);
        }
        values = background.isPresent() || white.isPresent() ? new LabelValues(masks, movie.sliceSpacing()) : values;
        List<Detection> objects = values.areClasses() || (background.isPresent() && values.areScattered())
                ? split(masks, movie.sliceSpacing())
                : masks;
        if (objects.size() > masks.size()) {
            progress.note(name + ": has a single value above 0 or a few classes, so each connected piece is an object");
        }
        return objects;
    }

    /** Judged by the first frame, since all frames of a photograph would make millions of objects. */
    private static void checkForIntensities(Movie labels, Movie movie, String name, Progress progress) {
        if (!new LabelValues(masks(labels, 0, movie, value -> value, name), movie.sliceSpacing()).areIntensities()) {
            return;
        }
        String fact = name + ": looks like an image of intensities, as each value is strewn about";
        if (movie.hasPixels() && looksLikeLabels(movie)) {
            throw new BadInputException(fact + ", and the movie looks like labels; are they swapped?");
        }
        progress.note(fact + "; are these the labels?");
    }

    private static boolean looksLikeLabels(Movie movie) {
        try {
            List<Detection> masks = masks(movie, 0, movie, value -> value, "");
            LabelValues values = new LabelValues(masks, movie.sliceSpacing());
            return movie.layout().channels() == 1 && !masks.isEmpty() && !values.areIntensities();
        } catch (BadInputException notWhole) {
            return false;
        }
    }

    private static List<Detection> masks(
            Movie labels, Movie movie, IntUnaryOperator meaning, String name, Progress progress) {
        List<Detection> detections = new ArrayList<>();
        for (int frame = 0; frame < movie.layout().frames(); frame++) {
            progress.step("Reading labels", frame + 1, movie.layout().frames());
            detections.addAll(masks(labels, frame, movie, meaning, name));
            Limits.check(name, detections.size(), Limits.DETECTIONS, "objects");
        }
        return detections;
    }

    private static List<Detection> masks(Movie labels, int frame, Movie movie, IntUnaryOperator meaning, String name) {
        LabelScan scan = new LabelScan(movie.sliceSpacing(), meaning, name + ", frame " + (frame + 1));
        return scan.objects(labels.raw(frame).get(0), frame);
    }

    /** A mask that never falls apart keeps its label; otherwise the pieces of each frame count from 1. */
    private static List<Detection> split(List<Detection> masks, double sliceSpacing) {
        List<Detection> pieces = new ArrayList<>();
        int label = 0;
        for (Detection whole : masks) {
            label = !pieces.isEmpty() && pieces.get(pieces.size() - 1).frame() == whole.frame() ? label : 0;
            for (Mask piece : Components.of((Mask) whole.region(), sliceSpacing)) {
                pieces.add(whole.withRegion(piece).withLabel(++label));
            }
        }
        return pieces.size() == masks.size() ? masks : pieces;
    }
}

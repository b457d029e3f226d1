package fiji.plugin.likeness.detect.ism;

import fiji.plugin.likeness.detect.Examples;
import fiji.plugin.likeness.detect.ObjectSize;
import fiji.plugin.likeness.detect.ScalePyramid;
import fiji.plugin.likeness.detect.Search;
import fiji.plugin.likeness.detect.Trainable;
import fiji.plugin.likeness.image.Raster;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the codebook from the examples' patches and the background's, and notes where each word occurs on an object. A
 * word's votes weigh the more, the more rarely it shows background.
 */
final class ShapeTraining {

    /** About how many copies of the examples are cut out, each mirrored or not, and slightly moved and scaled. */
    private static final int COPIES = 1200;

    private static final int BACKGROUND_PATCHES = 30_000;

    /** Around an example, in pixels of the model: patches are taken within the first, and need the second. */
    private static final int CONTOUR = 1;

    private static final int SURROUNDINGS = 3 * LocalPatches.CELL;

    private static final int MOST_VOTES = 32;

    /** A word whose patches are less often an object's casts no vote, which saves time. */
    private static final double LEAST_SHARE = 0.05;

    /** A frame's background is counted at every scale, and an example at one. */
    private static final double BACKGROUND_WEIGHT = 0.25;

    private static final int FOLDS = 4;

    /** Precision counts more when the threshold is set, since a few frames show few of the things that mislead. */
    private static final double RECALL_WEIGHT = 0.2;

    private record MarkedFrame(ScalePyramid picture, List<Box> boxes) {}

    /** A patch of an example, and the way from it to the centre. */
    @SuppressWarnings("ArrayRecordComponent") // Only carried along, never compared.
    private record Occurrence(float[] patch, Point toCentre) {}

    /** What a marked frame says of each word. */
    private record WordCounts(
            List<Codebook.ScaledPicture> levels, List<List<Point>> onObjects, List<Integer> onBackground) {}

    /** A mode in a marked frame, and whether it is an example. */
    private record Finding(double density, boolean right) {}

    private final Search search;
    private final ObjectSize size;
    private final List<Double> scales;
    private final List<MarkedFrame> frames;
    private final int examples;
    private final int copies;

    ShapeTraining(Search search, Examples marks) {
        this.search = search;
        size = ObjectSize.of(marks.boxes(), ShapeModel.SIDE);
        scales = size.scales(search, ShapeModel.SCALE_STEP);
        frames = marks.read(search, MarkedFrame::new);
        examples = marks.boxes().size();
        copies = 2 * (int) Stats.clamp(COPIES / 2.0 / examples, 1, 16);
    }

    ShapeModel run() {
        Workers workers = search.workers();
        search.progress().step("Training", 0, 3);
        List<List<Occurrence>> occurrences = workers.map(frames.size(), this::occurrences);
        List<float[]> patches = new ArrayList<>();
        occurrences.forEach(own -> own.forEach(occurrence -> patches.add(occurrence.patch())));
        if (patches.isEmpty()) {
            throw new BadInputException(
                    "examples: they show no edges; check the channel, and that they lie on objects");
        }
        patches.addAll(workers.flatMap(frames, this::backgroundPatches));
        Collections.shuffle(patches, new Random(1));
        Codebook codebook = Codebook.of(patches, workers);
        search.progress().step("Training", 1, 3);
        List<WordCounts> counts = workers.map(frames.size(), i -> count(codebook, frames.get(i), occurrences.get(i)));
        search.progress().step("Training", 2, 3);
        ShapeModel model = model(codebook, counts).times(VotingSpace.density(0.5) / bestThreshold(codebook, counts));
        search.progress().step("Training", 3, 3);
        return model;
    }

    private List<Occurrence> occurrences(int frame) {
        SplittableRandom random = new SplittableRandom(frame);
        int width = (int) size.width() + 2 * SURROUNDINGS;
        int height = (int) size.height() + 2 * SURROUNDINGS;
        Point middle = new Point(width, height).times(0.5);
        List<Occurrence> occurrences = new ArrayList<>();
        for (Box box : frames.get(frame).boxes()) {
            for (int copy = 0; copy < copies; copy++) {
                double scale = size.scaleOf(box) * Math.pow(ShapeModel.SCALE_STEP, random.nextDouble(-0.5, 0.5));
                Point centre = middle.plus(
                        new Point(random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5)).times(LocalPatches.CELL));
                Raster cut =
                        frames.get(frame).picture().cut(box.centre().minus(centre.times(scale)), scale, width, height);
                boolean mirrored = copy % 2 == 1;
                Box object = size.box(mirrored ? new Point(width - centre.x(), centre.y()) : centre, 1)
                        .widened(CONTOUR);
                LocalPatches.forEach(mirrored ? mirror(cut) : cut, (x, y, patch) -> {
                    Point place = new Point(x, y);
                    if (object.contains(place)) {
                        occurrences.add(
                                new Occurrence(patch.clone(), object.centre().minus(place)));
                    }
                });
            }
        }
        return occurrences;
    }

    private static Raster mirror(Raster cut) {
        return cut.resample(
                new Point(cut.width(), 0), new Point(-cut.width(), cut.height()), cut.width(), cut.height(), 1);
    }

    /** At the middle scale, so that the codebook has words for the background too. */
    private List<float[]> backgroundPatches(MarkedFrame frame) {
        double scale = scales.get(scales.size() / 2);
        ScalePyramid picture = frame.picture();
        List<float[]> patches = new ArrayList<>();
        LocalPatches.forEach(
                picture.cut(
                        Point.ZERO, scale, (int) (picture.width() / scale) + 1, (int) (picture.height() / scale) + 1),
                (x, y, patch) -> patches.add(patch.clone()));
        return List.copyOf(Stats.thin(patches, BACKGROUND_PATCHES / frames.size()));
    }

    private WordCounts count(Codebook codebook, MarkedFrame frame, List<Occurrence> occurrences) {
        List<List<Point>> onObjects = Stream.<List<Point>>generate(ArrayList::new)
                .limit(Codebook.WORDS)
                .toList();
        occurrences.forEach(o -> onObjects.get(codebook.wordOf(o.patch())).add(o.toCentre()));
        List<Codebook.ScaledPicture> levels = codebook.match(frame.picture(), scales);
        int[] onBackground = new int[Codebook.WORDS];
        for (Codebook.ScaledPicture level : levels) {
            for (Codebook.Activation patch : level.activations()) {
                Point place = new Point(patch.x(), patch.y()).times(level.scale());
                if (search.scope().contains(place) && frame.boxes().stream().noneMatch(box -> box.contains(place))) {
                    onBackground[patch.word()]++;
                }
            }
        }
        return new WordCounts(
                levels, onObjects, Arrays.stream(onBackground).boxed().toList());
    }

    /** The votes of a word sum to the share of its patches that lie on objects. */
    private ShapeModel model(Codebook codebook, List<WordCounts> counts) {
        List<List<ShapeModel.Vote>> votes = new ArrayList<>();
        for (int word = 0; word < Codebook.WORDS; word++) {
            List<Point> offsets = new ArrayList<>();
            double background = 1;
            for (WordCounts frame : counts) {
                offsets.addAll(frame.onObjects().get(word));
                background += frame.onBackground().get(word);
            }
            double share = offsets.size() / (offsets.size() + BACKGROUND_WEIGHT * copies * background);
            List<Point> kept = share < LEAST_SHARE ? List.of() : Stats.thin(offsets, MOST_VOTES);
            votes.add(kept.stream()
                    .map(offset ->
                            new ShapeModel.Vote((float) offset.x(), (float) offset.y(), (float) (share / kept.size())))
                    .toList());
        }
        return new ShapeModel(size, codebook, votes);
    }

    /**
     * The density with the best F-score on the marked frames. Each is judged by the others' votes, as a new frame will
     * be.
     */
    private double bestThreshold(Codebook codebook, List<WordCounts> counts) {
        int folds = Math.min(FOLDS, frames.size());
        List<Finding> findings = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int out = fold;
            ShapeModel model = model(
                    codebook,
                    IntStream.range(0, counts.size())
                            .filter(i -> folds == 1 || i % folds != out)
                            .mapToObj(counts::get)
                            .toList());
            for (int i = fold; i < frames.size(); i += folds) {
                findings.addAll(findings(
                        new VotingSpace(model, counts.get(i).levels()),
                        frames.get(i).boxes()));
            }
        }
        findings.sort(Comparator.comparingDouble(Finding::density).reversed());
        double threshold = 0;
        double bestScore = 0;
        int right = 0;
        for (int i = 0; i < findings.size(); i++) {
            right += findings.get(i).right() ? 1 : 0;
            double score = right / (RECALL_WEIGHT * examples + (1 - RECALL_WEIGHT) * (i + 1));
            if (score > bestScore) {
                bestScore = score;
                // Half-way to the next, which is wrong.
                threshold = (findings.get(i).density()
                                + (i + 1 < findings.size() ? findings.get(i + 1).density() : 0))
                        / 2;
            }
        }
        if (threshold == 0) {
            throw new BadInputException("examples: their parts do not tell them from the background; "
                    + "mark every object of a frame, or use hog");
        }
        return threshold;
    }

    private List<Finding> findings(VotingSpace space, List<Box> boxes) {
        List<Box> unfound = new ArrayList<>(boxes);
        List<Finding> findings = new ArrayList<>();
        for (VotingSpace.Mode mode : space.modes(0.1 * space.peak(), search.get(Trainable.MAX_OVERLAP))) {
            Optional<Box> found = unfound.stream()
                    .filter(box -> box.overlap(mode.box()) > 0.5)
                    .findFirst();
            found.ifPresent(unfound::remove);
            if (search.scope().contains(mode.box().centre())) {
                findings.add(new Finding(mode.density(), found.isPresent()));
            }
        }
        return findings;
    }
}

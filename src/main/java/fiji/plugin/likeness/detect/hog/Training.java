package fiji.plugin.likeness.detect.hog;

import fiji.plugin.likeness.detect.Examples;
import fiji.plugin.likeness.detect.Scope;
import fiji.plugin.likeness.detect.Search;
import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.task.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Fits a template to examples and random windows, and then again with the windows that it got wrong. */
record Training(Search search, List<LabelledFrame> lessons, SlidingWindow shape) {

    private static final int POSITIVES = 800;
    private static final int RANDOM_NEGATIVES = 400;
    private static final int HARD_NEGATIVES = 1200;
    private static final int ROUNDS = 3;

    /** New objects score lower than the examples did, so the boundary moves this far towards the negatives. */
    private static final double LENIENCE = 0.3;

    static Training of(Search search, Detections marks) {
        Examples examples = Examples.of(search, marks);
        SlidingWindow shape = SlidingWindow.of(examples.boxes());
        return new Training(search, examples.read(search, LabelledFrame::new), shape);
    }

    HogTemplate run() {
        int examples =
                lessons.stream().mapToInt(lesson -> lesson.boxes().size()).sum();
        int copies = 2 * (int) Stats.clamp(POSITIVES / 2.0 / examples, 1, 5);
        Scope scope = search.scope();
        List<float[]> positives = gather(0, lesson -> lesson.positives(shape, copies, random(lesson)));
        List<float[]> negatives = gather(
                0, lesson -> lesson.randomNegatives(shape, RANDOM_NEGATIVES / lessons.size(), random(lesson), scope));
        if (negatives.isEmpty()) {
            throw new BadInputException("examples: they cover the whole picture; training also needs background");
        }
        List<Double> scales = shape.scales(search);
        HogTemplate template = Svm.fit(shape, positives, negatives);
        for (int round = 1; round <= ROUNDS; round++) {
            HogTemplate current = template;
            negatives.addAll(gather(
                    round, lesson -> lesson.hardNegatives(current, scales, HARD_NEGATIVES / lessons.size(), scope)));
            template = Svm.fit(shape, positives, negatives);
        }
        search.progress().step("Training", ROUNDS + 1, ROUNDS + 1);
        return new HogTemplate(shape, template.weights(), template.bias() + LENIENCE);
    }

    private List<float[]> gather(int round, Function<LabelledFrame, List<float[]>> work) {
        search.progress().step("Training", round, ROUNDS + 1);
        return new ArrayList<>(search.workers().flatMap(lessons, work));
    }

    private Random random(LabelledFrame lesson) {
        return new Random(new SplittableRandom(lessons.indexOf(lesson)).nextLong());
    }
}

package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Box;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The simulated detector: what it reports of the truth of a frame. */
record Spotter(Stage stage, Form form, boolean merges, Flaws flaws) {
    /** The kind of region that detections have. */
    enum Form {
        MASK,
        BALL,
        BOX
    }

    /** How boxes go wrong; see {@link Script#scoredBoxes}. */
    record Flaws(double jitter, double missRate, double falsePerFrame) {
        static final Flaws NONE = new Flaws(0, 0, 0);
    }

    /** A detection and the actors that it shows, from back to front. */
    record Spot(Detection detection, List<Actor> actors) {}

    /** What the detector makes of the truth of a frame. */
    List<Spot> detect(int frame, List<Truth.Sighting> truth, SplittableRandom random) {
        List<Spot> seen = truth.stream()
                .filter(exact -> !exact.actor().isMissed(frame))
                .map(exact -> new Spot(exact.detection(), List.of(exact.actor())))
                .toList();
        List<Spot> found = new ArrayList<>();
        for (Spot spot : merges ? merge(frame, seen) : seen) {
            Region region = spot.detection().region();
            if (form != Form.BOX) {
                found.add(new Spot(new Detection(frame, region, 1), spot.actors()));
            } else if (random.nextDouble() >= flaws.missRate()) {
                Detection box = new Detection(frame, jitter(region.bounds(), random), random.nextDouble(0.7, 1));
                found.add(new Spot(box, spot.actors()));
            }
        }
        int falseCount = stage.actors().isEmpty() ? 0 : (int) (flaws.falsePerFrame() + random.nextDouble());
        for (int i = 0; i < falseCount; i++) {
            Actor model = stage.actors().get(random.nextInt(stage.actors().size()));
            Box box = new Figure(model, frame, stage).box().centredOn(Groups.somewhere(stage.bounds(), random));
            found.add(new Spot(new Detection(frame, jitter(box, random), random.nextDouble(0.1, 0.4)), List.of()));
        }
        return found;
    }

    Optional<? extends Region> region(Figure figure, List<Figure> inFront) {
        return switch (form) {
            case MASK -> figure.uncovered(inFront);
            case BALL ->
                Optional.of(new Ball(
                        figure.box().centre(),
                        figure.look().radius(),
                        stage.layout().is3d()));
            case BOX -> Optional.of(figure.box());
        };
    }

    /** One spot for each group of figures that overlap. */
    private List<Spot> merge(int frame, List<Spot> seen) {
        List<Figure> figures = seen.stream()
                .map(spot -> new Figure(spot.actors().get(0), frame, stage))
                .toList();
        List<List<Integer>> neighbours = Figure.neighbours(figures);
        boolean[] taken = new boolean[figures.size()];
        List<Spot> merged = new ArrayList<>();
        for (int first = 0; first < figures.size(); first++) {
            if (taken[first]) {
                continue;
            }
            List<Integer> group = new ArrayList<>(List.of(first));
            taken[first] = true;
            for (int i = 0; i < group.size(); i++) {
                Figure figure = figures.get(group.get(i));
                for (int other : neighbours.get(group.get(i))) {
                    if (!taken[other] && overlap(figure, figures.get(other))) {
                        taken[other] = true;
                        group.add(other);
                    }
                }
            }
            merged.add(
                    group.size() == 1
                            ? seen.get(first)
                            : clump(
                                    frame,
                                    group.stream().sorted().map(figures::get).toList()));
        }
        return merged;
    }

    private Spot clump(int frame, List<Figure> group) {
        Box first = group.get(0).box();
        double reach = group.stream()
                .mapToDouble(figure -> figure.box().centre().distance(first.centre()) + figure.span())
                .max()
                .orElseThrow();
        Mask union = stage.mask(first.widened(reach), point -> group.stream().anyMatch(f -> f.contains(point)))
                .orElseThrow();
        Region region = form == Form.BALL
                ? new Ball(union.centre(), union.radius(), stage.layout().is3d())
                : union;
        return new Spot(
                new Detection(frame, region, 1),
                group.stream().map(Figure::actor).toList());
    }

    private boolean overlap(Figure one, Figure other) {
        return stage.mask(one.box(), point -> one.contains(point) && other.contains(point))
                .isPresent();
    }

    private Box jitter(Box box, SplittableRandom random) {
        double sigma = flaws.jitter();
        Point shift =
                new Point(random.nextGaussian(), random.nextGaussian(), box.depth() > 0 ? random.nextGaussian() : 0);
        return new Box(
                box.centre().plus(shift.times(sigma)),
                box.width() * Math.exp(sigma * random.nextGaussian() / box.width()),
                box.height() * Math.exp(sigma * random.nextGaussian() / box.height()),
                box.depth());
    }
}

package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.image.Calibration;
import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.model.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Says what a {@link Simulation} shows. Unless told otherwise: 2D, grey, 8-bit, uncalibrated, a little noise, and an
 * exact mask for the visible part of each object. Lengths are in pixel widths, along Z too, whatever the calibration.
 * Each method changes this script and returns it.
 */
public final class Script {
    private record Crowd(int count, double radius, double step) {}

    private final int width;
    private final int height;
    private final int frames;
    private final List<Actor> actors = new ArrayList<>();
    private final List<Crowd> crowds = new ArrayList<>();
    private int slices = 1;
    private int channels = 1;
    private long seed = 1;
    private double noise = Camera.NOISE;
    private boolean scenery;
    private boolean merges;
    private Route drift = Route.still(0, 0);
    private Calibration calibration = Calibration.NONE;
    private PixelType type = PixelType.BYTE;
    private Spotter.Form form = Spotter.Form.MASK;
    private Spotter.Flaws flaws = Spotter.Flaws.NONE;

    Script(int width, int height, int frames) {
        this.width = width;
        this.height = height;
        this.frames = frames;
    }

    /** Adds objects, each in front of those before it. */
    public Script add(Actor... more) {
        actors.addAll(List.of(more));
        return this;
    }

    /** Adds a mother who ends in frame {@code last}, and two daughters of half her area who part along Y. */
    public Script dividing(Look look, Route route, int last) {
        actors.addAll(Groups.family(look, route, last));
        return this;
    }

    /** Adds objects of random looks that wander over the field by {@code step} a frame, through each other. */
    public Script crowd(int count, double radius, double step) {
        crowds.add(new Crowd(count, radius, step));
        return this;
    }

    /** Seeds the crowds, the noise and the detector's flaws. */
    public Script seed(long value) {
        seed = value;
        return this;
    }

    /** Makes the movie 3D. The calibration gives the distance between slices. */
    public Script slices(int count) {
        slices = count;
        return this;
    }

    public Script calibration(Calibration value) {
        calibration = value;
        return this;
    }

    /** Red, green and blue channels, in which the objects' hues show. */
    public Script colour() {
        channels = 3;
        return this;
    }

    public Script pixels(PixelType value) {
        type = value;
        return this;
    }

    /** The standard deviation of the pixel noise, where white is 1. */
    public Script noise(double sigma) {
        noise = sigma;
        return this;
    }

    /** A faint pattern behind the objects, which follows the drift. */
    public Script scenery() {
        scenery = true;
        return this;
    }

    /** Shifts the whole field in each frame by the route's position. */
    public Script drift(Route shift) {
        drift = shift;
        return this;
    }

    /** Objects that overlap share one detection. The truth keeps them apart. */
    public Script merging() {
        merges = true;
        return this;
    }

    /** Detects exact balls, covered objects too. */
    public Script balls() {
        form = Spotter.Form.BALL;
        flaws = Spotter.Flaws.NONE;
        return this;
    }

    /**
     * Detects boxes, covered objects too, with scores from 0.7 to 1.
     *
     * @param jitter the standard deviation of their positions and sides
     * @param missRate the share of them that is dropped
     * @param falsePerFrame the mean number of false boxes, which score from 0.1 to 0.4
     */
    public Script scoredBoxes(double jitter, double missRate, double falsePerFrame) {
        form = Spotter.Form.BOX;
        flaws = new Spotter.Flaws(jitter, missRate, falsePerFrame);
        return this;
    }

    /** The simulation as scripted so far. Later changes to the script do not reach it. */
    public Simulation build() {
        Layout layout = new Layout(width, height, slices, channels, frames);
        double spacing = layout.is3d() ? calibration.toPixels(calibration.sliceDepth()) : 0;
        SplittableRandom random = new SplittableRandom(seed);
        List<Actor> cast = new ArrayList<>(actors);
        Box field = Stage.bounds(layout, spacing);
        for (Crowd crowd : crowds) {
            cast.addAll(Groups.crowd(crowd.count(), crowd.radius(), crowd.step(), field, frames, random));
        }
        Stage stage = new Stage(layout, spacing, drift, List.copyOf(cast));
        return new Simulation(
                new Camera(stage, noise, scenery, seed),
                type,
                calibration,
                new Spotter(stage, form, merges, flaws),
                random);
    }
}

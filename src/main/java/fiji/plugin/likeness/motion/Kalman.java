package fiji.plugin.likeness.motion;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Point;

/**
 * A constant-velocity Kalman filter with the noise of a {@link Scene}. Immutable. It works in steady coordinates and
 * answers in those of the image. The axes share one covariance.
 *
 * <pre>{@code
 * Kalman filter = Kalman.start(first, scene).update(second);
 * Point expected = filter.predict(frame).position();
 * }</pre>
 */
public final class Kalman {
    private record Covariance(double position, double cross, double velocity) {}

    private final Scene scene;
    private final int frame;
    private final Point steady;
    private final Point velocity;
    private final Covariance covariance;

    private Kalman(Scene scene, int frame, Point steady, Point velocity, Covariance covariance) {
        this.scene = scene;
        this.frame = frame;
        this.steady = steady;
        this.velocity = velocity;
        this.covariance = covariance;
    }

    /** A filter at rest on a detection, with a velocity as uncertain as the typical step. */
    public static Kalman start(Detection detection, Scene scene) {
        Covariance covariance = new Covariance(Stats.square(scene.noise()), 0, Stats.square(scene.step()));
        return new Kalman(scene, detection.frame(), scene.drift().steady(detection), Point.ZERO, covariance);
    }

    /** The state expected in another frame. Fed with ever earlier frames, the filter runs backwards. */
    public Kalman predict(int otherFrame) {
        double dt = otherFrame - frame;
        double q = Stats.square(scene.acceleration()) * Math.abs(dt);
        Covariance grown = new Covariance(
                covariance.position + 2 * dt * covariance.cross + dt * dt * (covariance.velocity + q / 3),
                covariance.cross + dt * (covariance.velocity + q / 2),
                covariance.velocity + q);
        return new Kalman(scene, otherFrame, steady.plus(velocity.times(dt)), velocity, grown);
    }

    /** The state in the detection's frame, after seeing it. */
    public Kalman update(Detection detection) {
        Kalman prior = predict(detection.frame());
        Covariance c = prior.covariance;
        Point surprise = scene.drift().steady(detection).minus(prior.steady);
        double positionGain = c.position / prior.variance();
        double velocityGain = c.cross / prior.variance();
        return new Kalman(
                scene,
                detection.frame(),
                prior.steady.plus(surprise.times(positionGain)),
                velocity.plus(surprise.times(velocityGain)),
                new Covariance(
                        c.position * (1 - positionGain),
                        c.cross * (1 - positionGain),
                        c.velocity - velocityGain * c.cross));
    }

    public Point position() {
        return steady.plus(scene.drift().offset(frame));
    }

    /** Per frame, without the drift. */
    public Point velocity() {
        return velocity;
    }

    /** The variance of a detection about {@link #position()}, along one axis. */
    public double variance() {
        return covariance.position + Stats.square(scene.noise());
    }
}

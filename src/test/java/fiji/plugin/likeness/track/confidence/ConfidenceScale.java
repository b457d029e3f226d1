package fiji.plugin.likeness.track.confidence;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.simulate.Simulation;
import fiji.plugin.likeness.task.Progress;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** Measures time and memory on a simulated crowd. The arguments are the numbers of objects and of frames. */
public final class ConfidenceScale {
    private ConfidenceScale() {}

    public static void main(String[] args) {
        int objects = Integer.parseInt(args[0]);
        int frames = Integer.parseInt(args[1]);
        int side = (int) (40 * Math.sqrt(objects));
        Simulation scene =
                Simulation.of(side, side, frames).crowd(objects, 6, 2).build();
        Progress meter = new Progress() {
            private long start;

            @Override
            public void update(String stage, int done, int total) {
                if (stage.equals("Tracking") && done % (frames / 4) == 0) {
                    double seconds = (cpuNanos() - start) / 1e9;
                    System.gc();
                    long heap = ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed();
                    System.out.printf(
                            Locale.ROOT,
                            "frame %d: %.1f ms of CPU a frame, with drawing; %.1f MB%n",
                            done,
                            done == 0 ? 0 : 4000 * seconds / frames,
                            heap / 1e6);
                    start = cpuNanos();
                }
            }
        };
        Likeness.tracker("tracklet-confidence").threads(1).progress(meter).track(scene.movie(), scene.detections());
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}

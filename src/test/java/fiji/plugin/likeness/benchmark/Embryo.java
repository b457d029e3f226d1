package fiji.plugin.likeness.benchmark;

import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.SpatialIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Nuclei in a ball that jostle and divide three times over, as a folder with a compressed stack of labels a frame. */
final class Embryo {
    private static final double RADIUS = 4.5;
    private static final double SLICE_SPACING = 3;

    /** The room of one nucleus at the end, in cubic pixels. */
    private static final double ROOM = 2400;

    private static final double KEPT_APART = 2.5 * RADIUS;
    private static final double STEP = 0.6;
    private static final int DOUBLINGS = 3;

    private record Nucleus(Point at, double born, double cycle) {}

    private final SplittableRandom random = new SplittableRandom(1);
    private final int finalCount;
    private final int frames;
    private final double reach;
    private final int side;
    private final int slices;

    /** One that ends with about so many nuclei. */
    Embryo(int finalCount, int frames) {
        this.finalCount = finalCount;
        this.frames = frames;
        reach = Math.cbrt(0.75 * finalCount * ROOM / Math.PI);
        side = (int) (2 * reach + 4 * RADIUS);
        slices = (int) (side / SLICE_SPACING);
    }

    /** Writes the frames that the folder lacks. */
    void save(Path folder) throws IOException {
        Files.createDirectories(folder);
        List<Nucleus> nuclei = Stream.generate(() -> new Nucleus(
                        anyWay().times(reach * Math.cbrt(random.nextDouble())),
                        -random.nextDouble() * cycle(),
                        cycle()))
                .limit(finalCount >> DOUBLINGS)
                .toList();
        for (int frame = 0; frame < frames; frame++) {
            int now = frame;
            nuclei = jostled(jostled(
                    nuclei.stream().flatMap(nucleus -> later(nucleus, now)).toList()));
            Path file = folder.resolve(String.format(Locale.ROOT, "t%03d.tif", frame));
            if (!Files.exists(file)) {
                Path unfinished = folder.resolveSibling("embryo.part");
                Files.write(unfinished, LabelTiff.of(draw(nuclei, frame), side, SLICE_SPACING));
                Files.move(unfinished, file);
            }
        }
    }

    private double cycle() {
        return random.nextGaussian(1, 0.06) * frames / DOUBLINGS;
    }

    private Point anyWay() {
        Point way = jitter();
        return way.times(1 / way.length());
    }

    private Point jitter() {
        return new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private Stream<Nucleus> later(Nucleus nucleus, int frame) {
        if (frame - nucleus.born() < nucleus.cycle()) {
            return Stream.of(new Nucleus(nucleus.at().plus(jitter().times(STEP)), nucleus.born(), nucleus.cycle()));
        }
        Point apart = anyWay().times(RADIUS);
        return Stream.of(apart, apart.times(-1))
                .map(shift -> new Nucleus(nucleus.at().plus(shift), frame, cycle()));
    }

    private List<Nucleus> jostled(List<Nucleus> nuclei) {
        SpatialIndex<Nucleus> index = new SpatialIndex<>(nuclei, Nucleus::at);
        List<Nucleus> moved = new ArrayList<>();
        for (Nucleus nucleus : nuclei) {
            Point at = nucleus.at();
            for (Nucleus near : index.within(nucleus.at(), KEPT_APART)) {
                Point away = nucleus.at().minus(near.at());
                at = away.length() == 0 ? at : at.plus(away.times(0.4 * (KEPT_APART / away.length() - 1)));
            }
            moved.add(new Nucleus(at.times(Math.min(1, reach / at.length())), nucleus.born(), nucleus.cycle()));
        }
        return moved;
    }

    /** A nucleus doubles its volume in its cycle. */
    private short[][] draw(List<Nucleus> nuclei, int frame) {
        short[][] labels = new short[slices][side * side];
        Point middle = new Point(side, side, side).times(0.5);
        for (int i = 0; i < nuclei.size(); i++) {
            Nucleus nucleus = nuclei.get(i);
            short label = (short) (i + 1);
            double radius = RADIUS * Math.cbrt(0.7 + 0.7 * (frame - nucleus.born()) / nucleus.cycle());
            new Ball(nucleus.at().plus(middle), radius, true)
                    .mask(SLICE_SPACING)
                    .forEachRun((slice, y, start, end) ->
                            Arrays.fill(labels[slice], y * side + start, y * side + end, label));
        }
        return labels;
    }
}

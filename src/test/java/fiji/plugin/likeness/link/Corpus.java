package fiji.plugin.likeness.link;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.image.FrameSource;
import fiji.plugin.likeness.image.IntensityRange;
import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.image.Recording;
import fiji.plugin.likeness.io.label.LabelImages;
import fiji.plugin.likeness.io.table.CtcText;
import fiji.plugin.likeness.io.table.MotText;
import fiji.plugin.likeness.link.evidence.Weights;
import fiji.plugin.likeness.model.Ball;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Detections;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Point;
import fiji.plugin.likeness.model.TrackGraph;
import fiji.plugin.likeness.simulate.MaskFaults;
import fiji.plugin.likeness.simulate.PointFaults;
import fiji.plugin.likeness.simulate.Scenario;
import fiji.plugin.likeness.simulate.Trial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** The labelled and simulated movies that the weights are fitted on. */
final class Corpus {
    private static final Map<Path, Movie> MOVIES = new HashMap<>();
    private static final Map<String, Object> DIVIDING = Map.of("divisions", true);

    /**
     * One movie.
     *
     * @param bodies the right outline of each true object, where the truth has only a marker
     */
    record Labelled(Trial trial, Detections bodies) {
        Labelled(Trial trial) {
            this(trial, trial.truth().detections());
        }

        Labelled with(Detections others) {
            return new Labelled(trial.with(others), bodies);
        }

        Labelled spoilt(MaskFaults faults, long seed) {
            return with(faults.spoil(TrueObjects.labelByTrack(bodies, trial.truth()), trial.movie(), seed));
        }

        Labelled spoilt(PointFaults faults, long seed) {
            return with(faults.spoil(trial.truth(), trial.movie().bounds(), seed));
        }
    }

    private Corpus() {}

    static Map<String, Supplier<Labelled>> of(Weights.Input input) {
        return switch (input) {
            case OUTLINES, TISSUE -> outlines();
            case BOXES -> boxes();
            case POINTS -> points();
        };
    }

    private static Map<String, Supplier<Labelled>> outlines() {
        Map<String, Supplier<Labelled>> all = new LinkedHashMap<>();
        MaskFaults brief = MaskFaults.none()
                .with(MaskFaults.Fault.MISS, 0.015, 2)
                .with(MaskFaults.Fault.CUT, 0.015, 2)
                .with(MaskFaults.Fault.MERGE, 0.06, 3)
                .with(MaskFaults.Fault.DEBRIS, 0.02, 1)
                .seams(0);
        MaskFaults lasting =
                MaskFaults.usual().with(MaskFaults.Fault.MERGE, 0.02, 20).with(MaskFaults.Fault.CUT, 0.003, 12);
        for (String name : List.of("Fluo-N2DL-HeLa", "Fluo-N2DH-SIM+", "DIC-C2DH-HeLa")) {
            for (int step : new int[] {1, 3}) {
                String folder = name + "-01-step" + step;
                Supplier<Labelled> clean = once(() -> cells(folder, "labels"));
                all.put(folder, clean);
                all.put(folder + ", faults", () -> clean.get().spoilt(step == 1 ? brief : MaskFaults.usual(), step));
                if (!name.equals("Fluo-N2DL-HeLa")) {
                    all.put(folder + ", other faults", () -> clean.get().spoilt(step == 1 ? lasting : brief, step));
                }
                Path watershed = TestData.cells(folder).resolve("watershed");
                if (Files.exists(watershed) && !name.startsWith("DIC")) {
                    all.put(
                            folder + ", watershed",
                            () -> clean.get()
                                    .with(Likeness.read(
                                            watershed, clean.get().trial().movie())));
                }
            }
        }
        for (String name : List.of("Epidermis-01", "EcoliPad-01")) {
            all.put(name, () -> lineages(name, true));
        }
        add(all, Scenario.UNDERSEGMENTED, Scenario.DYING, Scenario.BUDDING, Scenario.FUSING, Scenario.NEST_HOLE);
        return all;
    }

    private static Map<String, Supplier<Labelled>> boxes() {
        Map<String, Supplier<Labelled>> all = new LinkedHashMap<>();
        for (String set : List.of("acf", "frcnn", "milan")) {
            all.put("PETS " + set, () -> boxes("PETS09-S2L1", "movie.mp4", set));
        }
        for (String set : List.of("acf", "frcnn")) {
            all.put("TUD " + set, () -> boxes("TUD-Stadtmitte", "img1", set));
        }
        all.put("Zebrafish", () -> boxes("Zebrafish", "movie.tif", "boxes"));
        return all;
    }

    private static Map<String, Supplier<Labelled>> points() {
        Map<String, Supplier<Labelled>> all = new LinkedHashMap<>();
        for (String name : List.of("CElegansBao-01", "CElegansBao-01hard", "Phallusia-03", "C2C12-01step5")) {
            all.put(name, () -> lineages(name, true));
        }
        for (String name : List.of("Phallusia-03", "C2C12-01step5")) {
            all.put(name + ", faults", () -> lineages(name, true).spoilt(PointFaults.USUAL, 1));
        }
        for (String name : List.of(
                "YeastYIT-04",
                "ISBI-receptor-dense-01",
                "ISBI-microtubule-dense-01",
                "BEE24-13",
                "AntsFerda-01",
                "SowbugsFerda-01")) {
            all.put(name, () -> lineages(name, false));
        }
        all.put("HeLa, spots", () -> spots(cells("Fluo-N2DL-HeLa-01-step1", "labels")));
        all.put(
                "HeLa, spots with faults",
                () -> spots(cells("Fluo-N2DL-HeLa-01-step3", "labels")).spoilt(PointFaults.USUAL, 1));
        add(all, Scenario.CROWD, Scenario.STUCK_AND_FAST, Scenario.UNEVEN_TIME);
        return all;
    }

    private static Supplier<Labelled> once(Supplier<Labelled> source) {
        List<Labelled> made = new ArrayList<>();
        return () -> {
            if (made.isEmpty()) {
                made.add(source.get());
            }
            return made.get(0);
        };
    }

    /** The seed is none that the tests use. */
    private static void add(Map<String, Supplier<Labelled>> all, Scenario... scenarios) {
        for (Scenario scenario : scenarios) {
            all.put(scenario.toString(), () -> new Labelled(scenario.trial(100)));
        }
    }

    static Labelled cells(String name, String objects) {
        Path folder = TestData.cells(name);
        Movie movie = inMemory(folder.resolve("images"));
        Detections labels = Likeness.read(folder.resolve("labels"), movie);
        Detections given = objects.equals("labels") ? labels : Likeness.read(folder.resolve(objects), movie);
        return new Labelled(new Trial(movie, given, markers(folder), DIVIDING), labels);
    }

    /** Every turn of the fit reads the frames again. */
    private static Movie inMemory(Path path) {
        try (Movie movie = Likeness.open(path)) {
            var frames = IntStream.range(0, movie.layout().frames())
                    .mapToObj(movie::raw)
                    .toList();
            Optional<IntensityRange> range = Optional.of(new IntensityRange(0, 255))
                    .filter(video ->
                            !Files.isDirectory(path) && !path.toString().endsWith(".tif"));
            return new Movie(
                    new FrameSource() {
                        @Override
                        public List<? extends RandomAccessibleInterval<? extends RealType<?>>> read(int frame) {
                            return frames.get(frame);
                        }

                        @Override
                        public Optional<IntensityRange> range() {
                            return range;
                        }
                    },
                    movie.layout(),
                    movie.calibration());
        }
    }

    static Labelled lineages(String name, boolean dividing) {
        Path folder = TestData.shared("data/lineages/" + name);
        boolean masks = Files.exists(folder.resolve("labels"));
        Recording given = Likeness.read(folder.resolve(masks ? "labels" : "spots.csv"));
        TrackGraph truth = masks ? markers(folder) : points(folder.resolve("truth.csv"), given.movie());
        return new Labelled(new Trial(given.movie(), given.detections(), truth, Map.of("divisions", dividing)));
    }

    static Labelled boxes(String name, String frames, String set) {
        Path folder = TestData.shared("data/" + name);
        Movie movie = MOVIES.computeIfAbsent(folder.resolve(frames), Corpus::inMemory);
        List<Detection> truth = MotText.rows(folder.resolve("truth.txt")).stream()
                .filter(row -> row.score() != 0)
                .map(row -> new Detection(row.frame(), row.box(), 1).withLabel(row.id()))
                .toList();
        return new Labelled(
                new Trial(movie, Likeness.read(folder.resolve(set + ".txt"), movie), linked(truth, id -> 0), Map.of()));
    }

    /** The same cells as discs of their own size, as a detector of blobs gives them. */
    private static Labelled spots(Labelled cells) {
        Trial trial = cells.trial();
        UnaryOperator<Detection> disc =
                d -> d.withRegion(new Ball(d.position(), d.region().radius(), false));
        Map<Detection, Detection> bodies = TrueObjects.bodies(trial.truth(), cells.bodies());
        TrackGraph truth = trial.truth().map(marker -> disc.apply(bodies.getOrDefault(marker, marker)));
        List<Detection> spots = cells.bodies().all().stream().map(disc).toList();
        return new Labelled(new Trial(trial.movie(), new Detections(spots), truth, trial.settings()));
    }

    private static TrackGraph markers(Path folder) {
        try (Movie markers = Likeness.open(folder.resolve("truth"))) {
            Map<Integer, CtcText.Span> spans = CtcText.read(
                    folder.resolve("truth/man_track.txt"), markers.layout().frames());
            return linked(
                    LabelImages.byValue(markers, folder.toString()).all(),
                    id -> spans.get(id).parent());
        }
    }

    static TrackGraph points(Path table, Movie movie) {
        List<Detection> points = new ArrayList<>();
        Map<Integer, Integer> parents = new HashMap<>();
        try (Stream<String> lines = Files.lines(table)) {
            lines.skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .forEach(row -> {
                        Point centre = movie.fromCalibrated(new Point(row[1], row[2], row[3]));
                        points.add(new Detection(
                                        movie.frameOf((int) row[0]),
                                        new Ball(centre, 5, movie.layout().is3d()),
                                        1)
                                .withLabel((int) row[4]));
                        parents.put((int) row[4], (int) row[5]);
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return linked(points, parents::get);
    }

    /** Links the objects that share a label, and each track to its parent. */
    private static TrackGraph linked(List<Detection> objects, IntUnaryOperator parent) {
        Detections all = new Detections(objects);
        TrackGraph.Builder graph = new TrackGraph.Builder(all);
        Map<Integer, Detection> last = new HashMap<>();
        for (Detection object : all.all()) {
            Detection before = last.getOrDefault(object.label(), last.get(parent.applyAsInt(object.label())));
            if (before != null && before.frame() < object.frame()) {
                graph.link(new Link(before, object, Double.NaN));
            }
            last.put(object.label(), object);
        }
        return graph.build();
    }
}

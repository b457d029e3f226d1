package fiji.plugin.likeness.batch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.io.Movies;
import fiji.plugin.likeness.simulate.Actor;
import fiji.plugin.likeness.simulate.Look;
import fiji.plugin.likeness.simulate.Route;
import fiji.plugin.likeness.simulate.Script;
import fiji.plugin.likeness.simulate.Simulation;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Small simulated movies on disk, each beside a table of its objects. */
public final class Plate {
    public static final String DETECTIONS = "{name}.csv";

    private Plate() {}

    /** Writes NAME.tif and NAME.csv for each name. The n-th movie shows n objects for 6 frames. */
    public static Path write(Path folder, String... names) throws IOException {
        Files.createDirectories(folder);
        for (int i = 0; i < names.length; i++) {
            Script script = Simulation.of(64, 24 * names.length, 6).balls();
            for (int object = 0; object <= i; object++) {
                script.add(Actor.of(Look.disc(6), Route.line(12, 12 + 24 * object, 3, 0)));
            }
            Simulation scene = script.build();
            ImagePlus image = Movies.toImagePlus(scene.movie(), names[i]);
            assertTrue(new FileSaver(image)
                    .saveAsTiff(folder.resolve(names[i] + ".tif").toString()));
            Files.write(
                    folder.resolve(names[i] + ".csv"),
                    Stream.concat(
                                    Stream.of("frame,x,y,radius"),
                                    scene.detections().all().stream()
                                            .map(d -> d.frame() + ","
                                                    + d.position().x() + ","
                                                    + d.position().y() + ",6"))
                            .toList());
        }
        return folder;
    }

    /** The first columns of each row of a summary: name, status, frames, detections, added and tracks. */
    public static List<String> summary(Path out) throws IOException {
        return Files.readAllLines(out.resolve("summary.csv")).stream()
                .skip(1)
                .map(row -> String.join(",", Arrays.copyOf(row.split(",", -1), 6)))
                .toList();
    }
}

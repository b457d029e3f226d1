package fiji.plugin.likeness.evaluate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.image.Layout;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Link;
import fiji.plugin.likeness.model.Mask;
import fiji.plugin.likeness.model.TrackGraph;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes a graph of masks in the challenge's format, independently of the product's export. */
final class CtcFolder {
    private CtcFolder() {}

    /** With {@code flat}, the slices lie below each other in one image, for a scorer that reads no stacks. */
    static Path write(TrackGraph graph, Layout layout, Path table, boolean flat) throws IOException {
        Path folder = Files.createDirectories(table.getParent());
        Map<Detection, Integer> labels = new HashMap<>();
        List<int[]> rows = new ArrayList<>();
        for (Detection detection : graph.detections().all()) {
            Optional<Link> link = graph.incoming(detection);
            int before = link.map(l -> labels.get(l.source())).orElse(0);
            if (link.filter(l -> l.gap() == 0 && graph.outgoing(l.source()).size() == 1)
                    .isPresent()) {
                rows.get(before - 1)[2] = detection.frame();
                labels.put(detection, before);
            } else {
                rows.add(new int[] {rows.size() + 1, detection.frame(), detection.frame(), before});
                labels.put(detection, rows.size());
            }
        }
        Files.write(
                table,
                rows.stream()
                        .map(r -> r[0] + " " + r[1] + " " + r[2] + " " + r[3])
                        .toList());
        for (int frame = 0; frame < layout.frames(); frame++) {
            ImageStack stack = flat
                    ? ImageStack.create(layout.width(), layout.height() * layout.slices(), 1, 16)
                    : ImageStack.create(layout.width(), layout.height(), layout.slices(), 16);
            for (Detection detection : graph.detections().in(frame)) {
                ((Mask) detection.region()).forEachRun((slice, y, start, end) -> {
                    int row = (flat ? slice * layout.height() + y : y) * layout.width();
                    short[] pixels = (short[]) stack.getPixels(flat ? 1 : slice + 1);
                    Arrays.fill(
                            pixels,
                            row + start,
                            row + end,
                            labels.get(detection).shortValue());
                });
            }
            String name = String.format(Locale.ROOT, "mask%03d.tif", frame);
            assertTrue(new FileSaver(new ImagePlus(name, stack))
                    .saveAsTiff(folder.resolve(name).toString()));
        }
        return folder;
    }
}

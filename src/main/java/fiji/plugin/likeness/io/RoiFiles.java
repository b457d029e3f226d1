package fiji.plugin.likeness.io;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files that ImageJ's ROI Manager saves. */
final class RoiFiles {
    private RoiFiles() {}

    static List<Roi> readOne(Path file) throws IOException {
        return List.of(decode(Files.readAllBytes(file), String.valueOf(file.getFileName())));
    }

    static List<Roi> readSet(Path file) throws IOException {
        List<Roi> rois = new ArrayList<>();
        // Every name decodes in this character set, whatever wrote it; names marked as UTF-8 stay so.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                if (name.matches("(?i)[^.].*\\.roi")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        rois.add(decode(in.readAllBytes(), name));
                    }
                }
            }
        }
        if (rois.isEmpty()) {
            throw new IOException("the archive holds no ImageJ ROI; if it is a spreadsheet, save it as CSV");
        }
        return rois;
    }

    private static Roi decode(byte[] bytes, String name) throws IOException {
        Roi roi;
        try {
            roi = new RoiDecoder(bytes, name).getRoi();
        } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new IOException("the ROI " + name + " is damaged", e);
        }
        if (roi == null) {
            throw new IOException("the ROI " + name + " is empty");
        }
        return roi;
    }
}

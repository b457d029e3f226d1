package fiji.plugin.likeness.site;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small jars, and projects as {@code scripts/fiji} leaves them. */
final class Projects {
    private static final String FACTORY = "fiji.plugin.likeness.trackmate.AutoTrackerFactory";

    private Projects() {}

    /** The entries are given as name, content, name, content, ... */
    static Path jar(Path file, String... entries) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (int i = 0; i < entries.length; i += 2) {
                zip.putNextEntry(new ZipEntry(entries[i]));
                zip.write(entries[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    /** With {@code extra}, it needs a library that Fiji lacks, which needs one that Fiji has and one more. */
    static Path built(Path folder, String version, boolean trackMate, boolean extra) throws IOException {
        Path target = folder.resolve("target");
        jar(
                target.resolve("trackmate-likeness-" + version + ".jar"),
                "META-INF/json/org.scijava.plugin.Plugin",
                FACTORY,
                trackMate ? FACTORY.replace('.', '/') + ".class" : "Other.class",
                version);
        List<String> tree = new ArrayList<>(List.of("fiji.plugin.likeness:trackmate-likeness:jar:" + version));
        tree.addAll(List.of("+- org.ejml:ejml-ddense:jar:0.41:compile", "|  \\- org.ejml:ejml-core:jar:0.41:compile"));
        if (extra) {
            tree.add("+- org.example:extra:jar:1.0:compile");
            tree.add("|  +- com.google.code.gson:gson:jar:2.10.1:compile");
            tree.add("|  \\- org.example:deep:jar:small:2.0:runtime (optional)");
        }
        if (trackMate) {
            tree.add("\\- sc.fiji:TrackMate:jar:8.1.6:compile");
        }
        Files.write(target.resolve("dependencies.txt"), tree);
        Files.writeString(
                target.resolve("classpath.txt"),
                jar(folder.resolve("m2/extra-1.0.jar"), "Extra.class", "")
                        + File.pathSeparator
                        + jar(folder.resolve("m2/deep-2.0-small.jar"), "Deep.class", ""));
        Files.copy(
                Path.of("update-site/site.properties"),
                Files.createDirectories(folder.resolve("update-site")).resolve("site.properties"),
                StandardCopyOption.REPLACE_EXISTING);
        return folder;
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}

package fiji.plugin.likeness.site;

import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.WholeFile;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Fiji on this computer. */
final class Installation {
    private static final Pattern OLD_TRACKMATE = Pattern.compile("TrackMate_?-[0-7]\\..*");

    private final Path folder;

    Installation(Path folder) {
        this.folder = folder;
    }

    static boolean isFiji(Path folder) throws IOException {
        return !new Installation(folder).versionsOf("ij.jar").isEmpty();
    }

    /** Copies the plugin in place of its other versions, and the libraries of which this Fiji has no version. */
    void install(Release release, Consumer<String> log) throws IOException {
        if (!isFiji(folder)) {
            throw new BadInputException(
                    folder + ": not a Fiji; name the folder that holds its jars and plugins folders");
        }
        for (Path jar : release.files()) {
            Path copy = folder.resolve("jars").resolve(jar.getFileName());
            List<Path> present = versionsOf(jar.getFileName().toString());
            if (jar.equals(release.plugin()) || present.isEmpty()) {
                // A running Fiji goes on reading the old file.
                WholeFile.write(copy, Files.readAllBytes(jar));
                log.accept("Installed " + copy);
                for (Path other : present) {
                    if (!other.equals(copy)) {
                        Files.delete(other);
                        log.accept("Removed " + other);
                    }
                }
            }
        }
        for (String library : release.provided()) {
            List<Path> present = versionsOf(library);
            if (present.isEmpty()) {
                log.accept("WARNING: this Fiji lacks " + library + "; update it with Help > Update...");
            } else if (OLD_TRACKMATE
                    .matcher(present.get(0).getFileName().toString())
                    .matches()) {
                log.accept("WARNING: this Fiji has " + present.get(0).getFileName()
                        + "; Likeness needs a Fiji with TrackMate 8, which runs on Java 21.");
            }
        }
        log.accept("Restart Fiji, and look under Plugins > Tracking > Likeness.");
    }

    /** Fiji loads jars from these two folders and all below them. */
    private List<Path> versionsOf(String jar) throws IOException {
        List<Path> versions = new ArrayList<>();
        for (Path top : List.of(folder.resolve("jars"), folder.resolve("plugins"))) {
            if (Files.isDirectory(top)) {
                try (Stream<Path> files = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
                    files.filter(file -> Release.nameOf(file.getFileName().toString())
                                    .equals(Release.nameOf(jar)))
                            .sorted()
                            .forEach(versions::add);
                }
            }
        }
        return versions;
    }
}

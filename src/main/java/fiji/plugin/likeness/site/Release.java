package fiji.plugin.likeness.site;

import fiji.plugin.likeness.task.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.scijava.util.FileUtils;

/**
 * What a build hands to Fiji.
 *
 * @param shipped the libraries that it needs and Fiji lacks
 * @param provided the libraries that it needs and Fiji has, by {@link #nameOf name}
 */
record Release(Path plugin, List<Path> shipped, List<String> provided, String description, String author) {
    static final String TRACKMATE = "TrackMate.jar";

    /** A line of Maven's dependency tree: its indent, then group, artifact, type, any classifier, and version. */
    private static final Pattern NODE =
            Pattern.compile("([-+|\\\\ ]*)[^:]+:([^:]+):[^:]+(?::([^:\\d][^:]*))?:(\\d[^:]*)(?::.*)?");

    private record Artifact(int indent, String id, String file) {}

    /** Reads the site's definition, and the dependency tree and class path that {@code scripts/fiji} had written. */
    static Release of(Path project) throws IOException {
        Properties definition = new Properties();
        try (Reader text = Files.newBufferedReader(project.resolve("update-site/site.properties"))) {
            definition.load(text);
        }
        Path target = project.resolve("target");
        List<Artifact> tree = Files.readAllLines(target.resolve("dependencies.txt")).stream()
                .map(Release::artifact)
                .toList();
        List<Path> classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(Files.readString(target.resolve("classpath.txt")).strip())
                .map(Path::of)
                .toList();
        List<Path> shipped = new ArrayList<>();
        List<String> provided = new ArrayList<>();
        int fijisIndent = Integer.MAX_VALUE;
        for (Artifact library : tree.subList(1, tree.size())) {
            if (library.indent() > fijisIndent) {
                // What a library of Fiji's needs, Fiji has.
                continue;
            }
            if (definition.containsKey("fiji." + library.id())) {
                provided.add(nameOf(library.file()));
                fijisIndent = library.indent();
            } else {
                shipped.add(classPath.stream()
                        .filter(jar -> jar.endsWith(library.file()))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(library.file() + ": not on the class path")));
                fijisIndent = Integer.MAX_VALUE;
            }
        }
        return new Release(
                target.resolve(tree.get(0).file()),
                shipped,
                provided,
                definition.getProperty("description"),
                definition.getProperty("author"));
    }

    private static Artifact artifact(String line) {
        Matcher node = NODE.matcher(line);
        if (!node.matches()) {
            throw new BadInputException("target/dependencies.txt: cannot read '" + line + "'");
        }
        String classifier = node.group(3) == null ? "" : "-" + node.group(3);
        return new Artifact(
                node.group(1).length(), node.group(2), node.group(2) + "-" + node.group(4) + classifier + ".jar");
    }

    /** A file's name without its version, by which the updater tells that two files are versions of one. */
    static String nameOf(String file) {
        return FileUtils.stripFilenameVersion(file);
    }

    /** The jars to copy. */
    List<Path> files() {
        return Stream.concat(shipped.stream(), Stream.of(plugin)).toList();
    }

    /** Whether TrackMate will find the plugins: their classes are in the jar, and its index names them. */
    boolean hasTrackMatePlugins() throws IOException {
        String factory = "fiji.plugin.likeness.trackmate.AutoTrackerFactory";
        try (ZipFile jar = new ZipFile(plugin.toFile())) {
            ZipEntry index = jar.getEntry("META-INF/json/org.scijava.plugin.Plugin");
            return jar.getEntry(factory.replace('.', '/') + ".class") != null
                    && index != null
                    && new String(jar.getInputStream(index).readAllBytes(), StandardCharsets.UTF_8).contains(factory);
        }
    }
}

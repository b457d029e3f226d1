package fiji.plugin.likeness.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fiji.plugin.likeness.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A released version, with the files that it left in {@code src/test/resources/released}. */
public enum Released {
    V0_3_0("0.3.0"),
    V0_4_0("0.4.0");

    private final Path folder;

    Released(String version) {
        folder = Path.of("src/test/resources/released", version);
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public List<String> lines(String name) throws IOException {
        return Files.readAllLines(file(name));
    }

    /** For a test that writes beside the files, or over them. */
    void copyTo(Path target) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(folder.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** The output of today's command line, which must succeed. */
    static String likeness(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        assertEquals(0, Main.run(new PrintWriter(out), new PrintWriter(err), words), err::toString);
        return out.toString();
    }
}

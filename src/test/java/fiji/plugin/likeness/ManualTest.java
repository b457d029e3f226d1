package fiji.plugin.likeness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.io.result.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Path DOCS = Path.of("docs");
    private static final Path INDEX = DOCS.resolve("README.md");

    private record Target(Path file, String anchor) {}

    @Test
    void everyLinkLeadsToItsFileAndHeading() throws IOException {
        List<Path> pages = new ArrayList<>(pages());
        pages.addAll(List.of(Path.of("README.md"), Path.of("update-site", "README.md")));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (Target target : targets(page)) {
                if (!Files.exists(target.file())
                        || !(target.anchor().isEmpty() || anchors(target.file()).contains(target.anchor()))) {
                    broken.add(page + ": " + target);
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void theIndexLeadsToEveryPage() throws IOException {
        Set<Path> listed = targets(INDEX).stream().map(Target::file).collect(Collectors.toSet());
        assertEquals(
                List.of(INDEX),
                pages().stream().filter(page -> !listed.contains(page)).toList());
    }

    @Test
    void theCitationNamesThisVersion() throws IOException {
        assertTrue(Files.readAllLines(Path.of("CITATION.cff")).contains("version: " + Version.current()));
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<Target> targets(Path page) throws IOException {
        return LINK.matcher(Files.readString(page))
                .results()
                .map(link -> new Target(
                        link.group(1).isEmpty()
                                ? page
                                : page.resolveSibling(link.group(1)).normalize(),
                        link.group(2)))
                .toList();
    }

    /** As GitHub derives them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}

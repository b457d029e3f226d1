package fiji.plugin.likeness.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReferencePageTest {
    @Test
    void thePageIsWhatTheDeclarationsPrint() throws IOException {
        StringWriter printed = new StringWriter();
        assertEquals(0, Main.run(new PrintWriter(printed), new PrintWriter(new StringWriter()), "list", "--markdown"));
        assertEquals(
                printed.toString().lines().toList(),
                Files.readAllLines(Path.of("docs", "parameters.md")),
                "run: scripts/likeness list --markdown > docs/parameters.md");
    }
}

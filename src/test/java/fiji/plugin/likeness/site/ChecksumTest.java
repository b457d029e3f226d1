package fiji.plugin.likeness.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected sums are those that imagej-updater 2.0.1 gave for these jars. */
class ChecksumTest {
    @TempDir
    Path folder;

    private String sum(String... entries) throws IOException {
        return Checksum.ofJar(Projects.jar(folder.resolve("a.jar"), entries));
    }

    @Test
    void theOrderOfEntriesAndTheManifestsContentDoNotCount() throws IOException {
        String expected = "2883919d3f64f23accf862815b57df5454a3ca18";
        assertEquals(
                expected, sum("b.txt", "two", "a/", "", "a/A.class", "one", "META-INF/MANIFEST.MF", "Main-Class: A\n"));
        assertEquals(
                expected, sum("META-INF/MANIFEST.MF", "Built-By: x\n", "a/A.class", "one", "a/", "", "b.txt", "two"));
    }

    @Test
    void commentsInPropertiesDoNotCount() throws IOException {
        assertEquals(
                "ff206382064c9ab52ff811d778a7e81c5a312ac3", sum("pom.properties", "#Monday\r\nversion=1 # µ\n#end"));
        assertEquals("ff206382064c9ab52ff811d778a7e81c5a312ac3", sum("pom.properties", "#Tuesday\nversion=1 # µ\n"));
    }

    @Test
    void aCommentAfterAnEmptyLineCounts() throws IOException {
        assertEquals("ddeade9210159369bccea81c48311ad8a03a240c", sum("a.properties", "\n#one\n##\n#two\n\n\n#three\n"));
    }
}

package fiji.plugin.likeness.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.TestData;
import fiji.plugin.likeness.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the workflow in the real Snakemake. */
class SnakefileTest {
    @TempDir
    Path folder;

    private int snakemake() throws IOException, InterruptedException {
        String likeness = TestData.java(Main.class).stream().collect(Collectors.joining("' '", "'", "'"));
        com.google.gson.JsonObject config = new com.google.gson.JsonObject();
        config.addProperty("likeness", likeness);
        Files.writeString(folder.resolve("config.json"), config.toString());
        ProcessBuilder builder = new ProcessBuilder(
                        "snakemake",
                        "-s",
                        Path.of("scripts/Snakefile").toAbsolutePath().toString(),
                        "--cores",
                        "2",
                        "--keep-going",
                        "--force-use-threads",
                        "--configfile",
                        "config.json",
                        "--config",
                        "movies=the data/{name}.tif",
                        "detections=the data/{name}.csv",
                        "settings=run.json",
                        "out=out",
                        "threads=1")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        return builder.start().waitFor();
    }

    @Test
    void runsAJobAMovieAndThenOnlyTheOneThatFailed() throws IOException, InterruptedException {
        TestData.assumeProgram("snakemake");
        Path data = Plate.write(folder.resolve("the data"), "007", "it's $b");
        Files.writeString(folder.resolve("run.json"), "{\"tracker\": \"sparse\"}");
        Files.move(data.resolve("it's $b.csv"), folder.resolve("aside"));
        Path out = folder.resolve("out");

        assertEquals(1, snakemake());
        assertEquals(List.of("007,done,6,6,0,1", "it's $b,waiting,,,,"), Plate.summary(out));
        assertTrue(Files.readString(out.resolve("logs/it's $b.log")).contains("no such file"));
        FileTime first = Files.getLastModifiedTime(out.resolve("007/run.json"));

        Files.move(folder.resolve("aside"), data.resolve("it's $b.csv"));
        assertEquals(0, snakemake(), Files.readString(folder.resolve("log")));
        assertEquals(List.of("007,done,6,6,0,1", "it's $b,done,6,12,0,2"), Plate.summary(out));
        assertEquals(first, Files.getLastModifiedTime(out.resolve("007/run.json")));
    }
}

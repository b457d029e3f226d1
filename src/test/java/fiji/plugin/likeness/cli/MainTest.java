package fiji.plugin.likeness.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.batch.Plate;
import fiji.plugin.likeness.detect.Scenes;
import fiji.plugin.likeness.io.result.SavedRun;
import fiji.plugin.likeness.io.result.Version;
import fiji.plugin.likeness.track.Tracker;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands as a user types them. In a command line, {@code @} stands for the test's folder. */
class MainTest {
    private static final String TRACK = "track @/movie.tif --detections @/boxes.txt --tracker sparse --out @/out";

    private record Outcome(int status, String out, String err) {}

    @TempDir
    Path folder;

    @BeforeEach
    void writeTwoMovingSquares() throws IOException {
        ImagePlus movie = IJ.createHyperStack("", 64, 48, 1, 1, 6, 8);
        List<String> boxes = new ArrayList<>();
        for (int frame = 1; frame <= 6; frame++) {
            for (int id = 1; id <= 2; id++) {
                ImageProcessor plane = movie.getStack().getProcessor(frame);
                plane.setValue(100 * id);
                plane.fillRect(2 * frame, 16 * id, 8, 8);
                boxes.add(frame + "," + id + "," + 2 * frame + "," + 16 * id + ",8,8,1,-1,-1,-1");
            }
        }
        new FileSaver(movie).saveAsTiff(folder.resolve("movie.tif").toString());
        Files.write(folder.resolve("boxes.txt"), boxes);
    }

    private Outcome run(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Pattern.compile(" ")
                .splitAsStream(line)
                .filter(arg -> !arg.isEmpty())
                .map(arg -> arg.replace("@", folder.toString()))
                .toArray(String[]::new);
        return new Outcome(Main.run(new PrintWriter(out), new PrintWriter(err), args), out.toString(), err.toString());
    }

    private String succeed(String line) {
        Outcome outcome = run(line);
        assertEquals(0, outcome.status(), outcome.err());
        return outcome.out();
    }

    private JsonObject json(String line) {
        return JsonParser.parseString(succeed(line)).getAsJsonObject();
    }

    @Test
    void onlyVerbosePrintsEstimates() {
        assertEquals(
                List.of(),
                run(TRACK)
                        .err()
                        .lines()
                        .filter(line -> !line.matches(".*(\\.{3}|: \\d+/\\d+)"))
                        .toList());
        String verbose = run(TRACK + " --verbose").err();
        assertTrue(verbose.contains("6/6") && verbose.contains("(automatic)"), verbose);
    }

    @Test
    void trackedBoxesComeBackAsTheyWentIn() throws IOException {
        Outcome outcome = run(TRACK + " --export mot");
        assertTrue(outcome.out().startsWith("sparse: 2 tracks of 12 detections"), outcome.toString());
        assertEquals(
                Files.readAllLines(folder.resolve("boxes.txt")), Files.readAllLines(folder.resolve("out/mot.txt")));
        assertEquals(100, json("evaluate @/boxes.txt @/out --json").get("HOTA").getAsDouble(), 1e-9);
        assertTrue(succeed("evaluate @/boxes.txt @/out/mot.txt --radius 3").matches("(?s)HOTA +100.0 .*IDSW +0 .*"));
    }

    @Test
    void exportedMasksAreScoredAndCanBeTrackedAgain() throws IOException {
        succeed(TRACK + " --export ctc,labels");
        succeed("track @/movie.tif --detections @/out/labels.tif --export ctc --out @/again");
        Files.move(folder.resolve("out/ctc/res_track.txt"), folder.resolve("out/ctc/man_track.txt"));
        assertEquals(1, json("evaluate @/out/ctc @/again --json").get("TRA").getAsDouble());
    }

    @Test
    void aRunRepeatsFromItsRecordAndSaysIfItDiffers() throws IOException {
        succeed(TRACK + " --set max-distance=1 --export mot");
        String repeat = "track --settings @/out/run.json --out @/again";
        assertTrue(succeed(repeat).contains("are the same"));
        for (String name : List.of("tracks.csv", "trackmate.xml", "mot.txt")) {
            assertEquals(-1, Files.mismatch(folder.resolve("out/" + name), folder.resolve("again/" + name)), name);
        }
        assertTrue(succeed(repeat + " --set max-distance=auto").contains("settings are not the same"));
        Files.writeString(folder.resolve("boxes.txt"), "1,1,2,16,8,8");
        assertTrue(succeed(repeat).contains("boxes.txt has changed"));
    }

    @ParameterizedTest
    @CsvSource({
        "table, --detections @/b.csv --tracker sparse --set max-gap=2 --set smooth=true --set "
                + "judge-by-movie=false --export mot",
        "blob, --detector blob --set last-frame=5 --set divisions=true --set passes=3 --export labels"
    })
    void aRecordOfTheFirstReleaseRepeatsToo(String name, String options) throws IOException {
        Plate.write(folder, "a", "b");
        try (InputStream saved = getClass().getResourceAsStream("/run-format-1-" + name + ".json")) {
            String text = new String(saved.readAllBytes(), StandardCharsets.UTF_8);
            Files.writeString(folder.resolve("run.json"), text.replace("/tmp/plate/", ""));
        }
        succeed("track --settings @/run.json --out @/again");
        succeed("track @/b.tif --out @/out " + options);
        SavedRun again = SavedRun.read(folder.resolve("again"));
        SavedRun direct = SavedRun.read(folder.resolve("out"));
        assertEquals(direct.checksum(), again.checksum());
        assertEquals(direct.values(), again.values());
        assertEquals(direct.entries(), again.entries());
        assertEquals(SavedRun.read(folder).count("detections"), again.count("detections"));
    }

    @Test
    void aBatchWithAFailedMovieEndsWithStatusTwo() throws IOException {
        Plate.write(folder.resolve("plate"), "a", "b");
        succeed(TRACK);
        String batch = "batch @/plate --settings @/out --detections {name}.csv --out @/all";
        assertTrue(succeed(batch + " --summary-only").startsWith("2 movies: 2 waiting"));
        assertTrue(succeed(batch).startsWith("2 movies: 2 done"));
        Files.delete(folder.resolve("plate/a.csv"));
        Outcome outcome = run(batch);
        assertEquals(2, outcome.status());
        assertTrue(outcome.out().startsWith("2 movies: 1 done, 1 failed"), outcome.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        Files.writeString(folder.resolve("spots.csv"), "FRAME;X;Y;RADIUS;ID\n0;5,5;19,5;4;1\n1;7,5;19,5;4;1");
        String track = "track @/movie.tif --detections @/spots.csv --set positions-in=PIXELS --export mot,ctc --out @/";
        succeed(track + "plain");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertTrue(succeed(track + "local").startsWith("auto: 1 track of 2 detections"));
        } finally {
            Locale.setDefault(before);
        }
        for (String name : List.of(
                "tracks.csv", "trackmate.xml", "tracks.png", "mot.txt", "ctc/mask001.tif", "ctc/res_track.txt")) {
            assertEquals(-1, Files.mismatch(folder.resolve("plain/" + name), folder.resolve("local/" + name)), name);
        }
    }

    @Test
    void pathsMayHoldAnyScript() throws IOException {
        assumeTrue(
                "UTF-8".equals(System.getProperty("sun.jnu.encoding")), "needs a UTF-8 locale, such as LC_ALL=C.UTF-8");
        Plate.write(folder.resolve("細胞"), "خلية", "İş");
        assertTrue(succeed("batch @/細胞 --detections {name}.csv --out @/結果").startsWith("2 movies: 2 done"));
        assertTrue(succeed("track --settings @/結果/خلية --out @/снова").contains("are the same"));
    }

    @Test
    void theDemoScoresAndDraws() {
        String printed = succeed("demo --out @/demo");
        assertTrue(printed.matches("(?s).*TRA +(0\\.9|1\\.0).*"));
        Path report = folder.resolve("demo/report.html");
        assertTrue(printed.strip().endsWith(report.toString()) && Files.exists(report), printed);
        assertTrue(Files.exists(folder.resolve("demo/tracks.png")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "list --markdown"})
    void theListHasEveryParameter(String line) {
        String list = succeed(line);
        for (Tracker tracker : Likeness.trackers()) {
            assertTrue(list.contains(tracker.title()), tracker.key());
            tracker.parameters().forEach(parameter -> assertTrue(list.contains(parameter.key()), parameter.key()));
        }
        assertTrue(list.contains("a ring of this width"), "the parameters of measuring");
    }

    @Test
    void helpAndVersion() {
        assertTrue(succeed("").contains("evaluate"));
        assertTrue(succeed("track --help").contains("--detections"));
        assertEquals("Likeness " + Version.current(), succeed("--version").strip());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "trak | trak",
                "track @/movie.tif --out @/out | --detections",
                "track @/none.tif --detections @/boxes.txt --out @/out | none.tif",
                "track @/movie.tif --detections @/none.txt --out @/out | none.txt",
                "track @/none.tif --detections @/boxes.txt --out @/out --set colour=red | colour: no such setting",
                "track @/none.tif --detections @/boxes.txt --out @/out --tracker best | sparse",
                TRACK + " --set smooth | NAME=VALUE",
                TRACK + " --set smooth=maybe | maybe",
                TRACK + " --export avi | mot, ctc, labels",
                TRACK + " --threads 0 | --threads",
                TRACK + " --threads many | many",
                "evaluate @/boxes.txt @ | export mot",
                "evaluate @ @/boxes.txt | export ctc",
                "evaluate @ @ --classes | classes",
                "evaluate @/boxes.txt @/boxes.txt --radius 0 | radius",
                "track @/\uFFFD.tif --detector blob --out @/out | LC_ALL",
                "list best | sparse",
                "imagej @/none.tif | none.tif"
            })
    void aMistakeIsOneLineAndLeavesNothing(String line, String named) {
        Outcome outcome = run(line);
        assertEquals(2, outcome.status());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertTrue(outcome.err().contains(named), outcome.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void aDetectorGoesFromPixelsToTracks() throws IOException {
        String track = "track @/movie.tif --tracker sparse --out @/out --detector ";
        String out = succeed(track + "blob --set last-frame=5 --set max-gap=1 --export confidence");
        assertTrue(out.matches("(?s)blob: 10 detections.*sparse: 2 tracks.*"), out);
        JsonObject detector = JsonParser.parseString(Files.readString(folder.resolve("out/run.json")))
                .getAsJsonObject()
                .getAsJsonObject("detector");
        assertEquals("blob", detector.get("key").getAsString());
        assertTrue(detector.getAsJsonObject("parameters").get("min-contrast").getAsDouble() > 0);
        ImagePlus map = IJ.openImage(folder.resolve("out/confidence.tif").toString());
        assertTrue(map.getStack().getProcessor(1).getf(6, 20) > 0.5);
        assertEquals(0, map.getStack().getProcessor(6).getStats().max);

        assertTrue(run(track + "blob --set radius=3").err().contains("min-radius"));
        assertTrue(run(track + "hog").err().contains("likeness train"));
        assertEquals(2, run(TRACK + " --detector blob").status());
        assertTrue(run(TRACK + " --export confidence").err().contains("needs --detector"));
    }

    @Test
    void trainingSaysHowItReadTheMovie() {
        IJ.saveAsTiff(
                IJ.createImage("", 64, 48, 6, 8), folder.resolve("plain.tif").toString());
        String err =
                run("train @/plain.tif --detections @/none.txt --out @/t.hog").err();
        assertTrue(err.contains("reading them as frames"), err);
    }

    @ParameterizedTest
    @CsvSource({"8, 16", "16, 8", "16, 32"})
    void framesOfMixedTypeAreNamed(int first, int second) throws IOException {
        Path frames = Files.createDirectory(folder.resolve("frames"));
        for (int frame = 1; frame <= 6; frame++) {
            IJ.saveAsTiff(
                    IJ.createImage("", 64, 48, 1, frame == 2 ? second : first),
                    frames.resolve(frame + ".tif").toString());
        }
        Outcome outcome = run("track @/frames --detections @/boxes.txt --out @/out");
        assertEquals(2, outcome.status(), outcome.err());
        assertTrue(outcome.err().contains("frame 2 has " + second + "-bit"), outcome.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void aTrainedDetectorFindsItsExamples() throws IOException {
        Scenes.save(Scenes.letters(1), folder.resolve("letters.tif"));
        Files.write(
                folder.resolve("marked.txt"),
                Scenes.letterBoxes(1).all().stream()
                        .map(d -> (d.frame() + 1) + ",-1," + d.box().left() + ","
                                + d.box().top() + "," + d.box().width() + ","
                                + d.box().height() + ",1")
                        .toList());
        String train = "train @/letters.tif --detections @/marked.txt --out @/";
        assertTrue(run(train + "marked.txt").err().contains("is in the way"));
        succeed(train + "t.hog --set last-frame=5");
        assertTrue(succeed("track @/letters.tif --detector hog --set model=@/t.hog --out @/out")
                .startsWith("hog: 12 detections"));
        assertTrue(run(train + "t.hog --detector ism").err().contains("is in the way"));
        succeed(train + "t.ism --detector ism");
        assertTrue(succeed("track @/letters.tif --detector ism --set model=@/t.ism --out @/out")
                .startsWith("ism: 12 detections"));
    }
}

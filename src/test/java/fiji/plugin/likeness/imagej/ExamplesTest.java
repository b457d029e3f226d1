package fiji.plugin.likeness.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.python.util.PythonInterpreter;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.module.ModuleItem;
import org.scijava.script.ScriptInfo;
import org.scijava.script.ScriptService;
import org.scijava.service.Service;
import org.scijava.util.FileUtils;

/**
 * Runs each example in its own interpreter. SciJava reads its {@code #@} lines, as it does in Fiji. The macro that
 * opens TrackMate's windows runs in {@code WizardSessionTest}.
 */
@ExtendWith(Desktop.class)
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("scripts", "examples");

    private static Context context;

    private final Discs discs = new Discs();

    @TempDir
    Path folder;

    @BeforeAll
    static void startSciJava() {
        context = new Context(ScriptService.class, CommandService.class);
        // In Fiji, the legacy service does this.
        context.service(ScriptService.class).addAlias(ImagePlus.class);
        System.setProperty("python.import.site", "false");
        System.setProperty("python.cachedir.skip", "true");
    }

    @AfterAll
    static void stopSciJava() {
        context.dispose();
    }

    /** The examples with this name, in all languages. */
    private static Stream<String> named(String name) {
        return all().stream().filter(file -> file.startsWith(name + "."));
    }

    private static List<String> all() {
        return Stream.of(EXAMPLES.toFile().list()).sorted().toList();
    }

    /** Runs an example with those of the values that it asks for, and returns what it printed. */
    private static String run(String example, Map<String, Object> values) {
        ScriptInfo script = new ScriptInfo(context, EXAMPLES.resolve(example).toFile());
        Map<String, Object> inputs = new TreeMap<>();
        for (ModuleItem<?> input : script.inputs()) {
            Class<?> type = input.getType();
            inputs.put(
                    input.getName(),
                    Service.class.isAssignableFrom(type)
                            ? context.service(type.asSubclass(Service.class))
                            : assertInstanceOf(type, values.get(input.getName()), input.getName()));
        }
        StringWriter printed = new StringWriter();
        switch (FileUtils.getExtension(example)) {
            case "py" -> jython(script.getProcessedScript(), inputs, printed);
            case "groovy" -> groovy(example, script.getProcessedScript(), inputs, printed);
            default -> macro(script.getProcessedScript(), inputs);
        }
        return printed.toString();
    }

    private static void jython(String code, Map<String, Object> inputs, Writer printed) {
        try (PythonInterpreter python = new PythonInterpreter()) {
            inputs.forEach(python::set);
            python.setOut(printed);
            python.exec(code);
        }
    }

    private static void groovy(String name, String code, Map<String, Object> inputs, Writer printed) {
        Binding binding = new Binding(inputs);
        binding.setVariable("out", new PrintWriter(printed, true));
        // The file names the script's class, which would hide an imported class of the same name.
        new GroovyShell(binding).evaluate(code, name);
    }

    private static void macro(String code, Map<String, Object> inputs) {
        StringBuilder variables = new StringBuilder();
        inputs.forEach((name, value) ->
                variables.append(name + " = '" + value.toString().replace('\\', '/') + "';\n"));
        Desktop.macro(variables + code);
    }

    private static void assertTwoWholeTracks(Path result) throws IOException {
        ResultsTable table = ResultsTable.open(result.resolve("tracks.csv").toString());
        assertEquals(2 * Discs.FRAMES, table.size());
        for (int row = 0; row < table.size(); row++) {
            assertEquals(1 + row / Discs.FRAMES, (int) table.getValue("track", row));
            assertEquals(14.5 + 4 * (row % Discs.FRAMES), table.getValue("x", row), 1e-6);
        }
    }

    @Test
    void everyExampleIsTestedAndIsATemplate() {
        assertEquals(
                all(),
                Stream.of("Drive_TrackMate", "Review_in_TrackMate", "SciJava_Command", "Track_Labels", "Track_a_Folder")
                        .flatMap(ExamplesTest::named)
                        .sorted()
                        .toList());
        // The Script Editor fills its Templates menu with this call.
        Set<String> templates =
                FileUtils.findResources(null, "script_templates", null).keySet();
        all().forEach(example -> assertTrue(templates.contains("Likeness/" + example), example));
    }

    static Stream<String> track() {
        return named("Track_Labels");
    }

    @ParameterizedTest
    @MethodSource
    void track(String example) throws IOException {
        Path out = folder.resolve("the result");
        boolean fromFiles = example.endsWith(".ijm");
        File movie = Discs.save(discs.image, folder.resolve("my movie.tif")).toFile();
        File labels = Discs.save(discs.labels, folder.resolve("my labels.tif")).toFile();
        String printed = run(
                example,
                Map.of(
                        "image",
                        discs.image,
                        "movie",
                        movie,
                        "labels",
                        fromFiles ? labels : discs.labels,
                        "output",
                        out.toFile()));
        assertTwoWholeTracks(out);
        assertTrue(Files.exists(out.resolve("ctc/res_track.txt")));
        assertTrue(fromFiles || printed.contains("track 2, parent 0: frames 0 to 5"), printed);
    }

    static Stream<String> batch() {
        return named("Track_a_Folder");
    }

    @ParameterizedTest
    @MethodSource
    void batch(String example) throws IOException {
        Path movies = Files.createDirectory(folder.resolve("my movies"));
        Path out = folder.resolve("results");
        for (String name : List.of("a", "b")) {
            Discs.save(discs.image, movies.resolve(name + ".tif"));
            Discs.save(discs.labels, movies.resolve(name + "_labels.tif"));
        }
        run(example, Map.of("movies", movies.toFile(), "output", out.toFile()));
        assertTwoWholeTracks(out.resolve("a"));
        assertTwoWholeTracks(out.resolve("b"));
    }

    static Stream<String> command() {
        return named("SciJava_Command");
    }

    @ParameterizedTest
    @MethodSource
    void command(String example) throws IOException {
        Path out = folder.resolve("summary.csv");
        run(example, Map.of("image", discs.image, "output", out.toFile()));
        assertArrayEquals(
                new double[] {20, 20}, ResultsTable.open(out.toString()).getColumn("displacement"), 0.5);
        assertEquals(2, discs.tracksDrawn());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Drive_TrackMate.py", "Drive_TrackMate.groovy"})
    void trackMate(String example) throws IOException {
        assumeTrue(
                getClass().getResource("../trackmate/AutoTrackerFactory.class") != null, "needs the TrackMate plugins");
        discs.image.setDimensions(1, 1, Discs.FRAMES);
        Path out = folder.resolve("session.xml");
        assertEquals(
                "2 tracks",
                run(example, Map.of("image", discs.image, "output", out.toFile()))
                        .strip());
        assertEquals(
                2 * (Discs.FRAMES - 1),
                Files.readAllLines(out).stream()
                        .filter(line -> line.contains("<Edge "))
                        .count());
    }
}

package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.batch.Batch;
import fiji.plugin.likeness.batch.Outcome;
import fiji.plugin.likeness.batch.Recipe;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Progress;
import fiji.plugin.likeness.ui.SettingsMap;
import ij.Prefs;
import ij.measure.ResultsTable;
import ij.plugin.PlugIn;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs a {@link Batch}. A movie that fails is logged and listed, and does not stop a macro. */
public final class BatchCommand implements PlugIn {
    static final String MOVIES = "movies";
    static final String SETTINGS = "settings";
    static final String TRACKER = "tracker";

    static final Parameter<Boolean> TABLE =
            Parameter.basic("table", "Show the summary", Type.flag(), true, "Opens summary.csv at the end.");

    private static final List<String> OWN_KEYS =
            List.of(MOVIES, SETTINGS, TRACKER, Source.FILE, Source.DETECTOR, Request.OUT, Request.EXPORT, TABLE.key());

    @Override
    public void run(String unused) {
        Commands.run(BatchDialog::new, BatchCommand::track);
    }

    /** The batch that some options describe, checked. */
    static Batch read(Map<String, ?> options) {
        Recipe recipe = text(options, SETTINGS)
                .map(file -> Recipe.read(path(SETTINGS, file)))
                .orElseGet(() -> Recipe.of(Likeness.trackers().get(0).key()));
        recipe = text(options, TRACKER).map(recipe::tracker).orElse(recipe);
        Optional<String> detections = text(options, Source.FILE);
        Optional<String> detector = text(options, Source.DETECTOR);
        if (detections.isPresent() && detector.isPresent()) {
            throw new BadInputException("Give either " + Source.DETECTOR + " or " + Source.FILE + ", not both");
        }
        recipe = detections.isPresent()
                ? recipe.withoutDetector()
                : detector.map(recipe::detector).orElse(recipe);
        recipe = text(options, Request.EXPORT).map(recipe::export).orElse(recipe);
        Map<String, Object> values = new HashMap<>(options);
        OWN_KEYS.forEach(values::remove);
        List<Parameter<?>> parameters = recipe.settings().parameters();
        Settings given = SettingsMap.read(parameters, values);
        for (Parameter<?> parameter : parameters) {
            if (values.containsKey(parameter.key())) {
                recipe = recipe.set(parameter.key(), given.text(parameter));
            }
        }
        Path out = path(Request.OUT, required(options, Request.OUT, "the folder for the results"));
        Batch batch = new Batch(recipe.threads(Prefs.getThreads()), out);
        return detections.map(batch::detections).orElse(batch);
    }

    static String movies(Map<String, ?> options) {
        return required(options, MOVIES, "a folder of movies, or a pattern with {name}");
    }

    private static String track(Map<String, ?> options, Progress progress) {
        boolean shown = TABLE.parse(SettingsMap.text(TABLE, options));
        Batch batch = read(options).progress(progress);
        List<Outcome> outcomes = batch.run(movies(options));
        if (shown && !GraphicsEnvironment.isHeadless()) {
            table(batch.summary()).show("Likeness batch");
        }
        return Outcome.tally(outcomes) + "; see " + batch.summary();
    }

    /** ImageJ's own reader takes the system's encoding, and a name such as 007 as a number. */
    private static ResultsTable table(Path summary) {
        ResultsTable table = new ResultsTable();
        try (var rows = new com.opencsv.CSVReaderBuilder(Files.newBufferedReader(summary))
                .withCSVParser(new com.opencsv.RFC4180Parser())
                .build()) {
            String[] header = rows.readNextSilently();
            for (String[] row : rows) {
                table.incrementCounter();
                for (int column = 0; column < header.length; column++) {
                    table.addValue(header[column], row[column]);
                }
            }
        } catch (IOException e) {
            throw BadInputException.of(summary, e);
        }
        return table;
    }

    private static Optional<String> text(Map<String, ?> options, String key) {
        return Optional.ofNullable(options.get(key)).map(String::valueOf).filter(text -> !text.isBlank());
    }

    private static String required(Map<String, ?> options, String key, String what) {
        return text(options, key).orElseThrow(() -> new BadInputException(key + ": give " + what));
    }

    private static Path path(String key, String text) {
        return Type.file()
                .parse(text)
                .flatMap(path -> path)
                .orElseThrow(() -> new BadInputException(key + ": '" + text + "' is not a path"));
    }
}

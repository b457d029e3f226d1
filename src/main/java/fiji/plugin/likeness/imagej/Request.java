package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.io.out.ResultFolder;
import fiji.plugin.likeness.io.out.ResultFolder.Export;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.track.Tracker;
import fiji.plugin.likeness.ui.SettingsMap;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One checked call of a command. A dialog and a macro both state it as options, so a recording repeats the run. */
record Request(
        Source source, Settings settings, boolean overlay, boolean table, Optional<Path> out, Set<Export> exports) {
    static final String OUT = "out";
    static final String EXPORT = "export";
    static final Parameter<Boolean> OVERLAY = Parameter.basic(
            "overlay", "Show overlay", Type.flag(), true, "Draws the tracks on the image, beside your own overlay.");
    static final Parameter<Boolean> TABLE =
            Parameter.basic("table", "Show table", Type.flag(), true, "Lists every tracked object in every frame.");

    private static final List<String> OWN_KEYS =
            List.of(Source.LABELS, Source.FILE, Source.DETECTOR, OVERLAY.key(), TABLE.key(), OUT, EXPORT);

    static Request of(Tracker tracker, Map<String, ?> given) {
        Map<String, Object> options = new HashMap<>(given);
        Source source = Source.take(options);
        List<String> known = new ArrayList<>(OWN_KEYS);
        tracker.parameters().forEach(parameter -> known.add(parameter.key()));
        if (source instanceof Source.Detecting detecting) {
            detecting.detector().settings().parameters().forEach(parameter -> known.add(parameter.key()));
        }
        for (String key : given.keySet()) {
            if (!known.contains(key)) {
                throw new BadInputException(key + ": no such option; there are " + String.join(", ", known));
            }
        }
        String folder = options.getOrDefault(OUT, "").toString();
        Optional<Path> out = Type.file()
                .parse(folder)
                .orElseThrow(() -> new BadInputException(OUT + ": '" + folder + "' is not the path of a folder"));
        Set<Export> exports = exports(options.getOrDefault(EXPORT, "").toString());
        if (out.isEmpty() && !exports.isEmpty()) {
            throw new BadInputException(EXPORT + ": needs a folder to save to (" + OUT + "=)");
        }
        if (exports.contains(Export.CONFIDENCE) && source instanceof Source.Stored) {
            throw new BadInputException(EXPORT + ": confidence is a detector's map, and needs one as the source");
        }
        OWN_KEYS.forEach(options::remove);
        return new Request(
                source,
                SettingsMap.read(tracker.parameters(), options),
                OVERLAY.parse(SettingsMap.text(OVERLAY, given)),
                TABLE.parse(SettingsMap.text(TABLE, given)),
                out,
                exports);
    }

    private static Set<Export> exports(String names) {
        Type<Export> type = Type.choice(Export.class);
        return Stream.of(names.split(","))
                .filter(name -> !name.isBlank())
                .map(name -> type.parse(name)
                        .orElseThrow(
                                () -> new BadInputException(EXPORT + ": '" + name + "' is not " + type.description())))
                .collect(Collectors.toSet());
    }

    /** The folder to save to, checked before any work is done. */
    Optional<ResultFolder> folder(ImagePlus image, Movie movie) {
        List<Path> inputs = Stream.concat(Source.fileOf(image).stream(), source.files().stream())
                .toList();
        return out.map(path -> ResultFolder.check(path, exports, movie, inputs));
    }
}

package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.task.BadInputException;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A macro's option string as a map. ImageJ's own reader looks keys up one by one, so it cannot tell a misspelt option
 * from an omitted one.
 */
final class MacroOptions {
    /** A key, then a value in brackets (which may hold pairs of brackets), in quotes, or bare. */
    private static final Pattern OPTION =
            Pattern.compile("([^\\s=]+)=(?:\\[((?:[^\\[\\]]++|\\[[^\\]]*+])*+)]|'(.*?)'|([^\\s\\[]\\S*)?)(?:\\s+|$)");

    private MacroOptions() {}

    static Map<String, String> parse(String text) {
        Map<String, String> options = new LinkedHashMap<>();
        for (String rest = text.strip(); !rest.isEmpty(); ) {
            Matcher option = OPTION.matcher(rest);
            if (!option.lookingAt()) {
                throw new BadInputException("'" + rest.split("\\s", 2)[0]
                        + "': write each option as key=value, or as key=[value with spaces]");
            }
            if (options.put(option.group(1), value(option)) != null) {
                throw new BadInputException(option.group(1) + ": is given twice");
            }
            rest = rest.substring(option.end());
        }
        return options;
    }

    private static String value(Matcher option) {
        String bare = option.group(4);
        if (bare == null) {
            return Objects.requireNonNullElse(option.group(2), Objects.requireNonNullElse(option.group(3), ""));
        }
        Interpreter macro = Interpreter.getInstance();
        if (!bare.startsWith("&") || macro == null) {
            return bare;
        }
        // As in ImageJ's own commands, &name stands for a variable of the macro.
        return Optional.ofNullable(macro.getVariableAsString(bare.substring(1)))
                .orElseThrow(() -> new BadInputException(option.group(1) + ": the macro has no variable " + bare));
    }

    /** Adds the options to the line that the macro recorder is writing. */
    static void record(Map<String, ?> options) {
        if (Recorder.record) {
            options.forEach((key, value) -> {
                String text = value instanceof Double number ? Type.plain(number) : value.toString();
                if (!text.isEmpty()) {
                    // This form also escapes the backslashes of a Windows path.
                    Recorder.recordPath(key, text);
                }
            });
        }
    }
}

package fiji.plugin.likeness.parameter;

import fiji.plugin.likeness.task.BadInputException;

/**
 * The one declaration of a setting.
 *
 * <pre>{@code
 * Parameter<Double> RATE = Parameter.advanced("update-rate", "Update rate", Type.number(0, 1), 0.1,
 *         "How fast a track's appearance follows its detections.");
 * }</pre>
 *
 * @param key the name in macros, scripts, {@code --set} and files. It never changes, and it means the same in every
 *     tracker that has it, because TrackMate carries values over between trackers by key.
 */
public record Parameter<T>(
        String key, String label, Type<T> type, T defaultValue, Unit unit, boolean advanced, String help) {
    /** A parameter that every panel shows. */
    public static <T> Parameter<T> basic(String key, String label, Type<T> type, T defaultValue, String help) {
        return new Parameter<>(key, label, type, defaultValue, Unit.NONE, false, help);
    }

    /** A parameter that panels show on request. */
    public static <T> Parameter<T> advanced(String key, String label, Type<T> type, T defaultValue, String help) {
        return new Parameter<>(key, label, type, defaultValue, Unit.NONE, true, help);
    }

    public Parameter<T> in(Unit newUnit) {
        return new Parameter<>(key, label, type, defaultValue, newUnit, advanced, help);
    }

    public String defaultText() {
        return type.format(defaultValue);
    }

    /** The value of a text, or a {@link BadInputException} that says what is allowed. */
    public T parse(String text) {
        return type.parse(text)
                .orElseThrow(() -> new BadInputException(key + ": '" + text + "' is not " + type.description()));
    }
}

package fiji.plugin.likeness.ui;

import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Settings;
import fiji.plugin.likeness.parameter.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Settings as front ends hold them: a map from parameter keys to plain values. Going out, a flag is a Boolean, a whole
 * number an Integer, a number a Double, and all else a String. Coming in, any value whose text is allowed will do, and
 * a null or a missing key means the default.
 */
public final class SettingsMap {
    private SettingsMap() {}

    /** A new map, which the caller may change, in the order of the parameters. */
    public static Map<String, Object> of(Settings settings) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (Parameter<?> parameter : settings.parameters()) {
            map.put(parameter.key(), value(parameter, settings.text(parameter)));
        }
        return map;
    }

    /** The checked settings. An unknown key or a bad value is a {@link BadInputException}. */
    public static Settings read(List<Parameter<?>> parameters, Map<String, ?> map) {
        Settings settings = Settings.defaults(parameters);
        if (map == null) {
            return settings;
        }
        for (String key : map.keySet()) {
            if (!settings.has(key)) {
                throw Settings.unknown(key, parameters);
            }
        }
        for (Parameter<?> parameter : parameters) {
            settings = settings.with(parameter.key(), text(parameter, map));
        }
        return settings;
    }

    /** A parameter's entry as unchecked text. */
    public static String text(Parameter<?> parameter, Map<String, ?> map) {
        Object value = map == null ? null : map.get(parameter.key());
        if (value == null) {
            return parameter.defaultText();
        }
        String text = value instanceof Double number ? Type.plain(number) : value.toString();
        // The macro language writes true and false as 1 and 0.
        if (parameter.type().choices().contains("true") && (text.equals("1") || text.equals("0"))) {
            return String.valueOf(text.equals("1"));
        }
        return text;
    }

    /** The plain value of a text. A bad text stays as it is, so that whoever reads it can name it. */
    static <T> Object value(Parameter<T> parameter, String text) {
        Type<T> type = parameter.type();
        return type.parse(text)
                .<Object>map(value -> switch (type.kind()) {
                    case FLAG, WHOLE, NUMBER -> value;
                    case AUTOMATIC, CHOICE, FILE -> type.format(value);
                })
                .orElse(text);
    }
}

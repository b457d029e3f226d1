package fiji.plugin.likeness.trackmate;

import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.ui.SettingsMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdom2.Element;

/** Any algorithm's settings under TrackMate's conventions: XML attributes, and errors as a message or null. */
final class ModuleSettings {
    private ModuleSettings() {}

    static String check(Algorithm algorithm, Map<String, Object> settings) {
        try {
            SettingsMap.read(algorithm.parameters(), settings);
            return null;
        } catch (BadInputException e) {
            return e.getMessage() + "\n";
        }
    }

    static String marshal(Algorithm algorithm, Map<String, Object> settings, Element element) {
        for (Parameter<?> parameter : algorithm.parameters()) {
            element.setAttribute(parameter.key(), SettingsMap.text(parameter, settings));
        }
        return check(algorithm, settings);
    }

    /** A key that an older file lacks gets its default, and one that only a newer version knows is passed over. */
    static String unmarshal(Algorithm algorithm, Element element, Map<String, Object> settings) {
        Map<String, Object> saved = new HashMap<>();
        algorithm.parameters().forEach(p -> saved.put(p.key(), element.getAttributeValue(p.key())));
        String problem = check(algorithm, saved);
        if (problem == null) {
            settings.clear();
            settings.putAll(SettingsMap.of(SettingsMap.read(algorithm.parameters(), saved)));
        }
        return problem;
    }

    static String describe(Algorithm algorithm, Map<String, Object> settings) {
        return algorithm.parameters().stream()
                .map(parameter -> "  - " + parameter.key() + ": " + SettingsMap.text(parameter, settings) + "\n")
                .collect(Collectors.joining());
    }
}

package fiji.plugin.likeness.parameter;

import fiji.plugin.likeness.task.BadInputException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A checked value for each of some parameters. Immutable. */
public final class Settings {
    private final List<Parameter<?>> parameters;
    /** By identity: trackers look values up in their inner loops, and a record hashes all its fields. */
    private final IdentityHashMap<Parameter<?>, Object> values;

    private Settings(List<Parameter<?>> parameters, IdentityHashMap<Parameter<?>, Object> values) {
        this.parameters = parameters;
        this.values = values;
    }

    public static Settings defaults(List<Parameter<?>> parameters) {
        IdentityHashMap<Parameter<?>, Object> values = new IdentityHashMap<>();
        parameters.forEach(parameter -> values.put(parameter, parameter.defaultValue()));
        return new Settings(List.copyOf(parameters), values);
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** Whether one of the parameters has this key. */
    public boolean has(String key) {
        return find(key).isPresent();
    }

    /** The value; the default for a parameter that is not among these settings. */
    @SuppressWarnings("unchecked") // Only a parameter's own default or parser fills its entry.
    public <T> T get(Parameter<T> parameter) {
        return (T) values.getOrDefault(parameter, parameter.defaultValue());
    }

    public <T> String text(Parameter<T> parameter) {
        return parameter.type().format(get(parameter));
    }

    /** Settings of other parameters, which keep the values that these have for them. */
    public Settings carriedTo(List<Parameter<?>> others) {
        Settings settings = defaults(others);
        others.forEach(parameter -> settings.values.put(parameter, get(parameter)));
        return settings;
    }

    <T> Settings with(Parameter<T> parameter, T value) {
        return with(parameter.key(), parameter.type().format(value));
    }

    /** Sets a value as a user typed it. An unknown key or a bad value is a {@link BadInputException}. */
    public Settings with(String key, String text) {
        Parameter<?> parameter = find(key).orElseThrow(() -> unknown(key, parameters));
        IdentityHashMap<Parameter<?>, Object> changed = new IdentityHashMap<>(values);
        changed.put(parameter, parameter.parse(text));
        return new Settings(parameters, changed);
    }

    /** Sets every value that {@code others} have, by its key. */
    public Settings withAll(Settings others) {
        Settings changed = this;
        for (Parameter<?> parameter : others.parameters) {
            changed = changed.with(parameter.key(), others.text(parameter));
        }
        return changed;
    }

    /** The error for a key that none of the parameters has. */
    public static BadInputException unknown(String key, List<Parameter<?>> known) {
        return new BadInputException(key + ": no such setting; there are "
                + known.stream().map(Parameter::key).collect(Collectors.joining(", ")));
    }

    private List<Object> inOrder() {
        return parameters.stream().map(values::get).toList();
    }

    private Optional<Parameter<?>> find(String key) {
        return parameters.stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Settings settings
                && parameters.equals(settings.parameters)
                && inOrder().equals(settings.inOrder());
    }

    @Override
    public int hashCode() {
        return inOrder().hashCode();
    }

    @Override
    public String toString() {
        return parameters.stream().map(p -> p.key() + "=" + text(p)).collect(Collectors.joining(" "));
    }
}

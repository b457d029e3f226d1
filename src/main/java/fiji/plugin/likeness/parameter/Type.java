package fiji.plugin.likeness.parameter;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The values that a parameter takes, and their form as text, which is what macros and files hold. */
public final class Type<T> {
    /** The text of a value that Likeness estimates. */
    public static final String AUTO = "auto";

    /** Which control edits a value. */
    public enum Kind {
        FLAG,
        WHOLE,
        NUMBER,
        AUTOMATIC,
        CHOICE,
        FILE
    }

    private final Kind kind;
    private final String description;
    private final List<String> choices;
    private final Function<String, Optional<T>> parser;
    private final Function<T, String> formatter;

    private Type(
            Kind kind,
            String description,
            List<String> choices,
            Function<String, Optional<T>> parser,
            Function<T, String> formatter) {
        this.kind = kind;
        this.description = description;
        this.choices = choices;
        this.parser = parser;
        this.formatter = formatter;
    }

    public static Type<Boolean> flag() {
        return listed(Kind.FLAG, List.of(true, false));
    }

    /** One constant of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> Type<E> choice(Class<E> type) {
        return listed(Kind.CHOICE, List.of(type.getEnumConstants()));
    }

    public static Type<Integer> whole(int min, int max) {
        return new Type<>(
                Kind.WHOLE,
                "a whole number " + range(min, max == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : max),
                List.of(),
                text -> decimal(text, min, max)
                        .filter(value -> value == Math.rint(value))
                        .map(Double::intValue),
                String::valueOf);
    }

    public static Type<Double> number(double min, double max) {
        return new Type<>(
                Kind.NUMBER, "a number " + range(min, max), List.of(), text -> decimal(text, min, max), Type::plain);
    }

    /** A number, or {@code auto}, which reads as empty. */
    public static <N extends Number> Type<Optional<N>> orAuto(Type<N> number) {
        return new Type<>(
                Kind.AUTOMATIC,
                AUTO + " or " + number.description,
                List.of(),
                text -> text.equalsIgnoreCase(AUTO)
                        ? Optional.of(Optional.empty())
                        : number.parse(text).flatMap(value -> Optional.of(Optional.of(value))),
                value -> value.map(number::format).orElse(AUTO));
    }

    /** The path of a file, or nothing. */
    public static Type<Optional<Path>> file() {
        return new Type<>(
                Kind.FILE,
                "the path of a file",
                List.of(),
                Type::path,
                path -> path.map(Path::toString).orElse(""));
    }

    public Kind kind() {
        return kind;
    }

    /** The allowed values in words, such as "a number from 0 to 1". */
    public String description() {
        return description;
    }

    /** Every allowed text, for a flag or a choice. */
    public List<String> choices() {
        return choices;
    }

    /** The value, or empty if the text is not an allowed one. */
    public Optional<T> parse(String text) {
        return parser.apply(text.strip());
    }

    public String format(T value) {
        return formatter.apply(value);
    }

    /** A number without an exponent or trailing zeros. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    private static <T> Type<T> listed(Kind kind, List<T> values) {
        Function<T, String> name =
                value -> value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
        List<String> names = values.stream().map(name).toList();
        return new Type<>(
                kind,
                "one of " + String.join(", ", names),
                names,
                text -> values.stream()
                        .filter(value -> name.apply(value).equalsIgnoreCase(text))
                        .findFirst(),
                name);
    }

    private static Optional<Double> decimal(String text, double min, double max) {
        try {
            return Optional.of(new BigDecimal(text).doubleValue())
                    .filter(value -> value >= min && value <= max && Double.isFinite(value));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Optional<Optional<Path>> path(String text) {
        try {
            return Optional.of(text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static String range(double min, double max) {
        return Double.isInfinite(max) ? "of " + plain(min) + " or more" : "from " + plain(min) + " to " + plain(max);
    }
}

package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.measure.Analysis;
import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.parameter.Type;
import fiji.plugin.likeness.parameter.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes the declared parameters, for a terminal or as the manual's page. */
final class Reference {
    private static final int WIDTH = 100;
    private static final String INTRODUCTION = """
            # Parameters

            `scripts/likeness list --markdown` prints this page. Each setting is shown with its default, as you
            would write it after `--set` or in a macro, and with its allowed values in brackets. Lengths are in
            the movie's calibrated unit. `auto` means that Likeness estimates the value and logs it. Dialogs
            hide the labels in italics until you tick *Show advanced settings*.
            """;

    private Reference() {}

    /** The parameters of one tracker or detector, or those of measuring. */
    record Section(String key, String title, String help, List<Parameter<?>> parameters) {
        Section(Algorithm algorithm, String kind) {
            this(algorithm.key(), algorithm.title() + kind, algorithm.help(), algorithm.parameters());
        }
    }

    static List<Section> sections() {
        return Stream.of(
                        Likeness.trackers().stream().map(tracker -> new Section(tracker, "")),
                        Likeness.detectors().stream().map(detector -> new Section(detector, " (a detector)")),
                        Stream.of(new Section(
                                "measure", "Measuring", "Applies with every tracker.", Analysis.PARAMETERS)))
                .flatMap(sections -> sections)
                .toList();
    }

    static String text(Section section) {
        StringBuilder text = new StringBuilder(section.key() + ": " + section.title() + "\n");
        text.append(wrap(section.help(), 2)).append('\n');
        for (Parameter<?> parameter : section.parameters()) {
            text.append("  " + assignment(parameter) + "  (" + values(parameter)
                    + (parameter.advanced() ? "; advanced" : "") + ")\n");
            text.append(wrap(parameter.help(), 6));
        }
        return text + "\n";
    }

    /** A parameter that several sections share is described in the first, and only named in the others. */
    static String markdown(List<Section> sections) {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        Set<String> described = new HashSet<>();
        for (Section section : sections) {
            List<String> rows = new ArrayList<>();
            List<String> shared = new ArrayList<>();
            for (Parameter<?> parameter : section.parameters()) {
                String row = row(parameter);
                if (described.add(row)) {
                    rows.add(row);
                } else {
                    shared.add("`" + parameter.key() + "`");
                }
            }
            page.append("\n## `" + section.key() + "`: " + section.title() + "\n");
            if (!rows.isEmpty()) {
                page.append("\n| Setting | Label | Meaning |\n| --- | --- | --- |\n" + String.join("", rows));
            }
            if (!shared.isEmpty()) {
                page.append('\n')
                        .append(wrap("It also takes these, described above: " + String.join(", ", shared) + ".", 0));
            }
        }
        return page.toString();
    }

    private static String row(Parameter<?> parameter) {
        String label = parameter.advanced() ? "*" + parameter.label() + "*" : parameter.label();
        return Stream.of("`" + assignment(parameter) + "`", label, parameter.help() + range(parameter))
                .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** The allowed values in short. A flag or a file needs none. */
    private static String range(Parameter<?> parameter) {
        Type<?> type = parameter.type();
        String unit = parameter.unit() == Unit.FRAMES ? ", in frames" : "";
        return switch (type.kind()) {
            case FLAG, FILE -> "";
            case CHOICE -> " (" + String.join(", ", type.choices()) + ")";
            case WHOLE, NUMBER, AUTOMATIC ->
                " (" + type.description().replaceFirst(".*number (of|from) ", "") + unit + ")";
        };
    }

    private static String assignment(Parameter<?> parameter) {
        return parameter.key() + "=" + parameter.defaultText();
    }

    private static String values(Parameter<?> parameter) {
        String unit = parameter.unit().symbol("the movie's unit");
        return parameter.type().description() + (unit.isEmpty() ? "" : ", in " + unit);
    }

    private static String wrap(String text, int indent) {
        return text.strip()
                .replaceAll("(\\S.{0," + (WIDTH - indent - 1) + "})(?: +|\\n|$)", "$1\n")
                .indent(indent);
    }
}

package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.Likeness;
import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.parameter.Parameter;
import fiji.plugin.likeness.track.Tracker;
import java.io.PrintWriter;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code likeness list}, which also prints the reference page. */
@Command(name = "list", description = "Lists the trackers and their parameters.")
final class ListCommand implements Runnable {
    private static final int WIDTH = 100;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "KEY", arity = "0..1", description = "Lists this tracker only.")
    private String key;

    @Option(names = "--markdown", description = "Prints the reference page, docs/parameters.md.")
    private boolean markdown;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (key != null) {
            // Refuses an unknown key, and names the known ones.
            Likeness.tracker(key);
        }
        if (markdown) {
            out.println("# Parameters\n");
            out.println("Printed by `scripts/likeness list --markdown`. A name is the same in `--set`, "
                    + "macros, scripts and saved");
            out.println("settings. Lengths are in the movie's calibrated unit. `auto` is estimated from the "
                    + "input, and logged.");
        }
        for (Tracker tracker : Likeness.trackers()) {
            if (key == null || key.equals(tracker.key())) {
                out.print(markdown ? markdown(tracker) : text(tracker));
            }
        }
    }

    private static String text(Algorithm algorithm) {
        StringBuilder text = new StringBuilder(algorithm.key() + ": " + algorithm.title() + "\n");
        text.append(wrap(algorithm.help(), 2)).append('\n');
        for (Parameter<?> parameter : algorithm.parameters()) {
            text.append("  " + parameter.key() + "=" + parameter.defaultText() + "  (" + values(parameter)
                    + (parameter.advanced() ? "; advanced" : "") + ")\n");
            text.append(wrap(parameter.help(), 6));
        }
        return text + "\n";
    }

    private static String markdown(Algorithm algorithm) {
        StringBuilder page = new StringBuilder("\n## `" + algorithm.key() + "`: " + algorithm.title() + "\n\n");
        page.append(wrap(algorithm.help(), 0));
        page.append("\n| Name | Label | Default | Values | Meaning |\n| --- | --- | --- | --- | --- |\n");
        for (Parameter<?> parameter : algorithm.parameters()) {
            page.append(Stream.of(
                            "`" + parameter.key() + "`",
                            parameter.label() + (parameter.advanced() ? " (advanced)" : ""),
                            parameter.defaultText(),
                            values(parameter),
                            parameter.help())
                    .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        return page.toString();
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

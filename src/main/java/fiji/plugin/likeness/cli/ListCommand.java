package fiji.plugin.likeness.cli;

import fiji.plugin.likeness.cli.Reference.Section;
import fiji.plugin.likeness.task.BadInputException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code likeness list}, which also prints the reference page. */
@Command(name = "list", description = "Lists the trackers, the detectors and their parameters.")
final class ListCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "KEY", arity = "0..1", description = "Lists this tracker or detector only.")
    private String key;

    @Option(names = "--markdown", description = "Prints the reference page, docs/parameters.md.")
    private boolean markdown;

    @Override
    public void run() {
        List<Section> all = Reference.sections();
        List<Section> chosen = all.stream()
                .filter(section -> key == null || key.equals(section.key()))
                .toList();
        if (chosen.isEmpty()) {
            List<String> keys = all.stream().map(Section::key).toList();
            throw new BadInputException("list: there is no '" + key + "'; choose from " + String.join(", ", keys));
        }
        PrintWriter out = spec.commandLine().getOut();
        if (markdown) {
            out.print(Reference.markdown(chosen));
        } else {
            chosen.forEach(section -> out.print(Reference.text(section)));
        }
    }
}

package pivotlab.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code pivotlab generate-completion}. */
@Command(
        name = "generate-completion",
        description = "Print a script that lets Tab complete commands and options in Bash and Zsh.",
        footer = "%nExample:  source <(pivotlab generate-completion)")
final class CompletionCommand extends Subcommand {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec self;

    @Override
    public Integer call() {
        CommandLine root = Objects.requireNonNull(self).root().commandLine();
        // Not println: Bash would choke on the line ends of Windows.
        out().print(AutoComplete.bash(root.getCommandName(), root) + "\n");
        return Main.DONE;
    }
}

package pivotlab.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pivotlab.course.ProblemsFile;
import pivotlab.course.SampleSpec;

/** {@code pivotlab rehearse}, which the launcher runs to learn what classes to keep in its archive. */
@Command(
        name = "rehearse",
        hidden = true,
        description = "Run the usual commands on a copy of the sample course, and print nothing.",
        footer = "%nExample:  pivotlab rehearse scratch")
final class RehearseCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder for the copy.")
    Path folder = Path.of("");

    @Override
    public Integer call() {
        run("demo", "--into", folder.toString());
        Path own = folder.resolve(Path.of("out", "hw1", "students", "s003"));
        String slip = folder.resolve(Path.of("submissions", "hw1", "s003.txt")).toString();
        run("check", slip, "--problems", own.resolve(ProblemsFile.NAME).toString());
        run("check", "--json", own.resolve(CheckCommand.USUAL_SHEET).toString());
        SampleSpec.byType().values().stream().flatMap(List::stream).forEach(SampleSpec::markOneKey);
        return Main.DONE;
    }

    private static void run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, arguments);
    }
}

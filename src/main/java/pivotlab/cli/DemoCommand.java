package pivotlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pivotlab.course.SampleCourse;
import pivotlab.syntax.InputException;

/** {@code pivotlab demo}. */
@Command(
        name = "demo",
        description = "Do the whole job on a copy of the sample course.",
        footer = "%nExample:  pivotlab demo --into my-demo")
final class DemoCommand extends Subcommand {
    private static final String SET = "hw1";

    @Option(
            names = "--into",
            paramLabel = "DIR",
            description = "A new or empty folder for the copy (default: a temporary one).")
    @Nullable
    Path into;

    @Override
    public Integer call() {
        Path folder = into == null ? temporaryFolder() : into;
        SampleCourse.copyWhole(folder);
        out().println("The sample course, whose students are invented, is copied to " + folder + ".");
        for (String command : List.of("generate", "grade")) {
            out().println();
            out().println("$ pivotlab " + command + " " + SET + " --course " + folder);
            int status = Main.run(out(), err(), command, SET, "--course=" + folder);
            if (status != Main.DONE) {
                return status;
            }
        }
        Path results = folder.resolve("out").resolve(SET);
        out().println();
        out().println("Open these:");
        out().println("  a handout           " + results.resolve(Path.of("students", "s003", "handout.html")));
        out().println("  its solution        " + results.resolve(Path.of("key", "s003", "solution.html")));
        out().println("  feedback on a slip  " + results.resolve(Path.of("feedback", "s003.html")));
        out().println("  the class report    " + results.resolve("report.html"));
        out().println("  the grades          " + results.resolve("grades.csv"));
        out().println("To start your own course: pivotlab init DIR");
        return Main.DONE;
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("pivotlab-demo-");
        } catch (IOException e) {
            throw new InputException(
                    "cannot make a temporary folder (" + e.getMessage() + "); name one with --into DIR");
        }
    }
}

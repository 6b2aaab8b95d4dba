package pivotlab.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a set of a course. */
final class SetOptions {
    @Parameters(index = "0", paramLabel = "SET", description = "A set in grading-config.yml, such as hw1.")
    String name = "";

    @Option(names = "--course", paramLabel = "DIR", description = "The course folder (default: the current one).")
    Path folder = Path.of("");
}

package pivotlab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pivotlab.course.Course;
import pivotlab.course.IssuedProblem;
import pivotlab.course.Spec;
import pivotlab.course.SpecTrial;
import pivotlab.messages.Language;
import pivotlab.render.Output;
import pivotlab.render.Preview;
import pivotlab.syntax.InputException;

/** {@code pivotlab preview}. */
@Command(
        name = "preview",
        description = "Show one draw of a spec with its solution. Nothing is issued.",
        footer = {
            "%nExamples:  pivotlab preview exercises/eta.yml --seed 2",
            "           pivotlab preview eta --format html > eta.html"
        })
final class PreviewCommand extends Subcommand {
    @Parameters(paramLabel = "SPEC", description = "A spec's file, or its name in the course's exercises folder.")
    String spec = "";

    @Option(names = "--course", paramLabel = "DIR", description = "The course folder (default: the current one).")
    Path folder = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Another number gives another draw (default: 1).")
    int seed = 1;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "text (default), html or latex. Text has no figures.")
    Output format = Output.TEXT;

    @Option(names = "--sheet", description = "Show the blank answer sheet instead.")
    boolean sheet;

    @Override
    public Integer call() {
        if (sheet && format != Output.TEXT) {
            throw misuse("An answer sheet is plain text; leave out --format.");
        }
        IssuedProblem problem = SpecTrial.draw(Spec.read(file()), seed);
        Preview preview = new Preview(folder.resolve("templates"), language());
        out().print(sheet ? preview.blankSheet(problem) : preview.solution(problem, format));
        return Main.DONE;
    }

    /** A spec can be tried with no config, or with one that is still being written. */
    private Language language() {
        try {
            return Course.open(folder).rules().language();
        } catch (InputException e) {
            return Language.USUAL;
        }
    }

    private Path file() {
        Path exercises = folder.resolve("exercises");
        return Stream.of(
                        Path.of(spec),
                        exercises.resolve(spec),
                        exercises.resolve(spec + ".yml"),
                        exercises.resolve(spec + ".yaml"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        spec,
                        0,
                        "there is no such file, here or in " + exercises
                                + "; check the name, or start a spec with `pivotlab types TYPE > FILE`"));
    }
}

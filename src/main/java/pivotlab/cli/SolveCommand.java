package pivotlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.Solver;
import pivotlab.lp.Variable;
import pivotlab.render.Output;
import pivotlab.render.SolverSteps;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Passage;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** {@code pivotlab solve}. */
@Command(
        name = "solve",
        description = "Solve linear programs exactly, each with a certificate.",
        footer = "%nExample:  pivotlab solve farm.lp --steps --notation z-row")
final class SolveCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A program in algebraic form, such as: max 4 x1 + 5 x2; x1 + x2 <= 5; x1, x2 >= 0")
    List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object for each file.")
    boolean json;

    @Option(names = "--steps", description = "Show every pivot.")
    boolean steps;

    @Option(
            names = "--notation",
            paramLabel = "NAME",
            description = "For the steps: dictionary (default), tableau, z-row or integer.")
    @Nullable
    Notation notation;

    @Option(names = "--format", paramLabel = "NAME", description = "For the steps: text (default), latex or html.")
    @Nullable
    Output format;

    @Override
    public Integer call() {
        boolean showSteps = steps || notation != null || format != null;
        if (json && showSteps) {
            throw misuse("--json gives the result alone; leave it out to see the steps.");
        }
        int status = Main.DONE;
        for (Path file : files) {
            try {
                LinearProgram program = read(file);
                if (showSteps) {
                    out().print(SolverSteps.render(
                            file.toString(),
                            program,
                            Objects.requireNonNullElse(notation, Notation.DICTIONARY),
                            Objects.requireNonNullElse(format, Output.TEXT)));
                } else {
                    SolveReport report = new SolveReport(file.toString(), program, Solver.solve(program));
                    out().println(json ? Json.oneLine(report.toNode()) : report.text());
                }
            } catch (InputException e) {
                status = skip(file, e, json);
            }
        }
        return status;
    }

    private LinearProgram read(Path file) {
        try {
            ProgramReader.Reading reading = ProgramReader.read(Passage.of(Encodings.read(file, Limits.TEXT_BYTES)));
            String unstated = reading.unstated().stream().map(Variable::name).collect(Collectors.joining(", "));
            if (!unstated.isEmpty()) {
                note(file + ": no sign is stated for " + unstated + ", which makes "
                        + (reading.unstated().size() == 1 ? "it" : "them") + " free. Add `" + unstated + " >= 0` or `"
                        + unstated + " free`.");
            }
            return reading.program();
        } catch (Unreadable e) {
            throw new InputException(file.toString(), e.lineOr(0), e.reason());
        }
    }
}

package pivotlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pivotlab.course.IssuedProblem;
import pivotlab.course.IssuedSet;
import pivotlab.grading.SheetGrader;
import pivotlab.grading.SheetResult;
import pivotlab.grading.Submission;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;

/** {@code pivotlab check}. */
@Command(
        name = "check",
        description = "Mark your own answer sheet, just as it will be marked when you hand it in.",
        footer = "%nExample:  pivotlab check answers.txt%n%nExit status: "
                + "0 full marks; 1 short of full marks; 2 unusable input.")
final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "SHEET", description = "An answer sheet.")
    List<Path> sheets = new ArrayList<>();

    @Option(
            names = "--problems",
            paramLabel = "FILE",
            description = "The problems (default: problems.json beside the sheet).")
    @Nullable
    Path problems;

    @Option(
            names = "--exercise",
            paramLabel = "SPEC",
            description = "A spec with `given`, as problem 1, worth 10 points.")
    @Nullable
    Path exercise;

    @Option(names = "--json", description = "Print one JSON object for each sheet.")
    boolean json;

    private final Map<Path, IssuedSet> opened = new HashMap<>();

    @Override
    public Integer call() {
        if (problems != null && exercise != null) {
            throw misuse("Give --problems or --exercise, not both.");
        }
        Optional<IssuedProblem> fixed = Optional.ofNullable(exercise).map(IssuedProblem::ofSpecFile);
        int status = Main.DONE;
        for (Path sheet : sheets) {
            try {
                SheetResult result = check(sheet, fixed);
                out().println(json ? Json.oneLine(result.toNode(false)) : CheckReport.of(result));
                status = Math.max(status, result.isPerfect() ? Main.DONE : Main.SHORT_OF_FULL_MARKS);
            } catch (InputException e) {
                status = skip(sheet, e, json);
            }
        }
        return status;
    }

    private SheetResult check(Path sheet, Optional<IssuedProblem> fixed) {
        Submission submission;
        try {
            submission = Submission.read(sheet);
        } catch (IOException e) {
            throw InputException.of(sheet, e);
        }
        if (fixed.isPresent()) {
            return new SheetGrader(submission.statedStudent().orElse(""), List.of(fixed.get()), Decimals.USUAL)
                    .grade(submission);
        }
        Path file = problems != null ? problems : sheet.resolveSibling("problems.json");
        if (problems == null && !Files.exists(file)) {
            throw new InputException(
                    sheet.toString(),
                    0,
                    "there is no problems.json beside this sheet; put the one that "
                            + "came with your handout there, or name it with --problems FILE");
        }
        IssuedSet issued = opened.computeIfAbsent(file, IssuedSet::read);
        String student = owner(submission, sheet, issued, file);
        return new SheetGrader(
                        student,
                        issued.problemsOf(student).orElseThrow(),
                        issued.decimals().orElse(Decimals.USUAL))
                .grade(submission, issued.set());
    }

    /** In a file for a whole class, the sheet's name or its {@code student:} line picks the problems. */
    private static String owner(Submission submission, Path sheet, IssuedSet issued, Path file) {
        if (issued.students().size() == 1) {
            return issued.students().keySet().iterator().next();
        }
        String stem = String.valueOf(sheet.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.concat(Stream.of(stem), submission.statedStudent().stream())
                .filter(id -> issued.problemsOf(id).isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        sheet.toString(),
                        0,
                        "the sheet names none of the students in " + file + "; start it with a line `student: ID`"));
    }
}

package pivotlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pivotlab.course.FeedbackLevel;
import pivotlab.course.IssuedProblem;
import pivotlab.course.IssuedSet;
import pivotlab.course.ProblemsFile;
import pivotlab.grading.SelfCheck;
import pivotlab.grading.SelfChecker;
import pivotlab.grading.SheetGrader;
import pivotlab.grading.Submission;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;

/** {@code pivotlab check}. */
@Command(
        name = "check",
        description = "Mark your own answer sheet, just as it will be marked when you hand it in.",
        footer = {
            "%nExample:  pivotlab check answers.txt --watch%n",
            "Your instructor sets how much it tells.",
            "Exit status: 0 full marks; 1 short of full marks; 2 unusable input.",
            "Where only the format is checked: 0 readable and complete; 1 not."
        })
final class CheckCommand extends Subcommand {
    static final String USUAL_SHEET = "answers.txt";

    @Parameters(
            arity = "0..*",
            paramLabel = "SHEET",
            defaultValue = USUAL_SHEET,
            description = "An answer sheet (default: answers.txt).")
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

    @Option(names = "--show", description = "Also print how each entry was read.")
    boolean show;

    @Option(names = "--watch", description = "Check again on each save, until Ctrl-C.")
    boolean watch;

    @Option(names = "--ascii", description = "Print only ASCII, for a console that garbles the rest.")
    boolean ascii;

    @Option(names = "--json", description = "Print one JSON object for each sheet.")
    boolean json;

    private final Map<Path, ProblemsFile> opened = new HashMap<>();

    @Override
    public Integer call() {
        if (problems != null && exercise != null) {
            throw misuse("Give --problems or --exercise, not both.");
        }
        Screen screen = ascii ? Screen.detect().inAscii() : Screen.detect();
        return watch ? watch(screen) : checkAll(screen);
    }

    static Submission read(Path sheet) {
        try {
            return Submission.read(sheet);
        } catch (IOException e) {
            throw InputException.of(sheet, e);
        }
    }

    private int watch(Screen screen) {
        // A mistyped name would be waited for in vain.
        sheets.forEach(CheckCommand::read);
        Watcher watcher = new Watcher(sheets.stream()
                .flatMap(sheet -> Stream.of(sheet, exercise == null ? problemsFor(sheet) : exercise))
                .toList());
        int status;
        do {
            out().print(json ? "" : screen.freshPage());
            out().flush();
            try {
                status = checkAll(screen);
            } catch (InputException e) {
                err().println(e.getMessage());
                status = Main.UNUSABLE_INPUT;
            }
            String time =
                    LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT));
            err().println("Checked at " + time + ". Save to check again; Ctrl-C stops.");
        } while (watcher.awaitSave());
        return status;
    }

    private int checkAll(Screen screen) {
        opened.clear();
        Optional<IssuedProblem> fixed = Optional.ofNullable(exercise).map(IssuedProblem::ofSpecFile);
        int status = Main.DONE;
        String gap = "";
        for (Path sheet : sheets) {
            try {
                Submission submission = read(sheet);
                SelfCheck check = checker(sheet, submission, fixed).check(submission, show);
                out().println(
                                json
                                        ? Json.oneLine(check.toNode())
                                        : gap + new CheckReport(check, submission, screen).whole());
                gap = System.lineSeparator();
                status = Math.max(status, check.passes() ? Main.DONE : Main.SHORT_OF_FULL_MARKS);
            } catch (InputException e) {
                status = skip(sheet, e, json);
            }
        }
        return status;
    }

    private Path problemsFor(Path sheet) {
        return problems != null ? problems : sheet.resolveSibling(ProblemsFile.NAME);
    }

    private SelfChecker checker(Path sheet, Submission submission, Optional<IssuedProblem> fixed) {
        if (fixed.isPresent()) {
            SheetGrader grader =
                    new SheetGrader(submission.statedStudent().orElse(""), List.of(fixed.get()), Decimals.USUAL);
            return new SelfChecker(grader, Optional.empty(), FeedbackLevel.HINTS);
        }
        Path path = problemsFor(sheet);
        if (problems == null && !Files.exists(path)) {
            throw new InputException(
                    sheet.toString(),
                    0,
                    "there is no problems.json beside this sheet; put the one that "
                            + "came with your handout there, or name it with --problems FILE");
        }
        ProblemsFile file = opened.computeIfAbsent(path, ProblemsFile::read);
        return owners(sheet, submission, file).stream()
                .flatMap(id -> SelfChecker.of(file, id).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        sheet.toString(),
                        0,
                        "the sheet names none of the students in " + path + "; start it with a line `student: ID`"));
    }

    /** In a file for a whole class, the sheet's name or its {@code student:} line picks the problems. */
    private static List<String> owners(Path sheet, Submission submission, ProblemsFile file) {
        if (file instanceof IssuedSet issued && issued.students().size() == 1) {
            return List.of(issued.students().firstKey());
        }
        String stem = String.valueOf(sheet.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.concat(Stream.of(stem), submission.statedStudent().stream())
                .toList();
    }
}

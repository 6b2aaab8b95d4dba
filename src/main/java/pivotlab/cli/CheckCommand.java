package pivotlab.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pivotlab.grading.SelfCheck;
import pivotlab.grading.Submission;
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

    /**
     * The command for the usual arguments, read without picocli, which takes longer to start than a sheet takes to
     * mark. Absent for any other arguments, faulty ones too.
     */
    static Optional<CheckCommand> ofUsual(List<String> arguments) {
        CheckCommand command = new CheckCommand();
        Iterator<String> words = arguments.iterator();
        while (words.hasNext()) {
            String word = words.next();
            boolean hasSource = command.problems != null || command.exercise != null;
            if (word.equals("--json") && !command.json) {
                command.json = true;
            } else if ((word.equals("--problems") || word.equals("--exercise")) && !hasSource && words.hasNext()) {
                String file = words.next();
                if (!isFile(file)) {
                    return Optional.empty();
                }
                command.problems = word.equals("--problems") ? Path.of(file) : null;
                command.exercise = word.equals("--exercise") ? Path.of(file) : null;
            } else if (isFile(word)) {
                command.sheets.add(Path.of(word));
            } else {
                return Optional.empty();
            }
        }
        if (command.sheets.isEmpty()) {
            command.sheets.add(Path.of(USUAL_SHEET));
        }
        return Optional.of(command);
    }

    private static boolean isFile(String word) {
        return !word.startsWith("-") && new File(word).isFile();
    }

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
        ProblemFinder finder = finder();
        Watcher watcher = new Watcher(sheets.stream()
                .flatMap(sheet -> Stream.of(sheet, finder.fileFor(sheet)))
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
        ProblemFinder finder = finder();
        finder.readSpec();
        int status = Main.DONE;
        String gap = "";
        for (Path sheet : sheets) {
            try {
                Submission submission = read(sheet);
                SelfCheck check = finder.checker(sheet, submission).check(submission, show);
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

    private ProblemFinder finder() {
        return new ProblemFinder(Optional.ofNullable(problems), Optional.ofNullable(exercise));
    }
}

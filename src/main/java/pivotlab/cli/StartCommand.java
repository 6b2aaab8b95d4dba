package pivotlab.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pivotlab.course.AtomicFiles;
import pivotlab.course.ClassFile;
import pivotlab.course.IssuedProblem;
import pivotlab.course.IssuedSet;
import pivotlab.course.ProblemsFile;
import pivotlab.course.StoredProblem;
import pivotlab.course.Student;
import pivotlab.grading.Senders;
import pivotlab.grading.Submission;
import pivotlab.render.OwnPages;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;

/** {@code pivotlab start}. */
@Command(
        name = "start",
        description = "Get your own handout and answer sheet from the file that your instructor posted.",
        footer = "%nExample:  pivotlab start problems.json --student s001%n%nIt never overwrites your work.")
final class StartCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The problems.json that was posted for the class.")
    Path file = Path.of("");

    @Option(names = "--student", required = true, paramLabel = "ID", description = "Your id, in any letter case.")
    String student = "";

    @Option(names = "--name", paramLabel = "NAME", description = "Your name, to print on the handout.")
    String name = "";

    @Option(
            names = "--into",
            paramLabel = "DIR",
            description = "Where to write (default: a folder named after the set).")
    @Nullable
    Path into;

    @Override
    public Integer call() {
        ClassFile posted = ClassFile.read(file);
        String id = student.replaceAll("[\\p{Z}\\p{Cf}\\s]", "");
        // No near match is offered, since that would be a classmate's id.
        IssuedSet own = posted.forStudent(id)
                .orElseThrow(() -> new InputException(
                        file.toString(),
                        0,
                        "there are no problems here for the id " + Unreadable.quote(student)
                                + ". Type it as the class list has it, "
                                + "with any zeros at its start. If it is right, you may have joined after "
                                + "this file was made: ask your instructor for a new one."));
        List<IssuedProblem> problems = own.problemsOf(id).orElseThrow();
        Path folder = into == null ? Path.of(posted.set()) : into;
        Path sheet = folder.resolve(CheckCommand.USUAL_SHEET);
        Path problemsFile = folder.resolve(ProblemsFile.NAME);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw taken(folder, "this is a file, not a folder");
        }
        refuseOtherSheet(sheet, id, posted.set());
        refuseOtherProblems(problemsFile, id, own.storedFor(id).orElseThrow());

        Student person = new Student(id, name.replaceAll("[\\p{Cc}\\s]+", " ").strip(), "");
        OwnPages pages = OwnPages.of(posted.cover(), person, problems);
        // The download itself may lie here, and serves a check just as well.
        if (!isDownload(problemsFile)) {
            AtomicFiles.write(problemsFile, own.toJson());
        }
        Path handout = folder.resolve("handout.html");
        if (!create(handout, pages.html())
                && !AtomicFiles.holds(handout, pages.html().getBytes(StandardCharsets.UTF_8))) {
            note(handout + " was here already and differs from a new one. To replace it, delete it and start again.");
        }
        create(folder.resolve("handout.tex"), pages.latex());
        boolean fresh = create(sheet, pages.sheet());

        out().println(posted.cover().title() + ": " + count(problems.size(), "problem") + " for " + id + ".");
        out().println("  read         " + handout);
        out().println("  fill in      " + sheet + (fresh ? "" : "  (already here, and left as it was)"));
        out().println("  check with   pivotlab check "
                + (sheet.toString().contains(" ") ? "\"" + sheet + "\"" : sheet));
        return Main.DONE;
    }

    private boolean isDownload(Path path) {
        try {
            return Files.exists(path) && Files.isSameFile(path, file);
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** Work must stay beside the problems that it answers. */
    private static void refuseOtherProblems(Path path, String id, List<StoredProblem> problems) {
        if (!Files.exists(path)) {
            return;
        }
        ProblemsFile earlier;
        try {
            earlier = ProblemsFile.read(path);
        } catch (InputException e) {
            throw taken(path, "this file is in the way, and holds no problems that can be read");
        }
        List<StoredProblem> old = earlier.storedFor(id).orElse(List.of());
        if (old.size() != problems.size()
                || !IntStream.range(0, old.size()).allMatch(i -> old.get(i).isSameAs(problems.get(i)))) {
            throw taken(path, "this holds other problems: another set's, another student's, or ones since replaced");
        }
    }

    private static void refuseOtherSheet(Path path, String id, String set) {
        if (!Files.exists(path)) {
            return;
        }
        Submission submission = CheckCommand.read(path);
        if (submission
                        .statedStudent()
                        .filter(stated -> !Senders.mentions(stated, id))
                        .isPresent()
                || submission
                        .sheet()
                        .flatMap(Sheet::set)
                        .filter(stated -> !Senders.mentions(stated, set))
                        .isPresent()) {
            throw taken(path, "this sheet is for another student or set");
        }
    }

    private static InputException taken(Path path, String cause) {
        return new InputException(
                path.toString(), 0, cause + ". Nothing was changed; name a new folder with --into DIR.");
    }

    /** Writes a file unless there is one, and says whether it did. */
    private static boolean create(Path path, String text) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try {
            Files.writeString(path, text, StandardOpenOption.CREATE_NEW);
            return true;
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }
}

package pivotlab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pivotlab.course.AtomicFiles;
import pivotlab.course.Course;
import pivotlab.course.ProblemSet;
import pivotlab.exercise.Finding;
import pivotlab.grading.ClassGrader;
import pivotlab.grading.ClassResult;
import pivotlab.grading.GradesCsv;
import pivotlab.grading.Inbox;
import pivotlab.grading.NamedFiles;
import pivotlab.grading.ProblemResult;
import pivotlab.grading.SheetResult;
import pivotlab.render.FeedbackFiles;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;

/** {@code pivotlab grade}. */
@Command(
        name = "grade",
        description = "Mark a class's sheets into grades.csv and a feedback file for each student.",
        footer = "%nExample:  pivotlab grade hw1 downloads/hw1.zip")
final class GradeCommand extends Subcommand {
    @Mixin
    SetOptions target = new SetOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PATH",
            description = "A folder or zip of sheets named ID.txt (default: submissions/SET).")
    @Nullable
    Path source;

    @Option(names = "--json", description = "Print one JSON object for each student.")
    boolean json;

    @Override
    public Integer call() {
        Course course = Course.open(target.folder);
        ProblemSet set = course.set(target.name);
        ClassGrader grader = new ClassGrader(course, set);
        ClassResult result;
        try (Inbox inbox = Inbox.open(source == null ? course.submissions(set) : source)) {
            result = grader.grade(inbox, new NamedFiles());
        }
        grader.addBlankRows(result).forEach(this::note);
        AtomicFiles.write(course.out(set).resolve("grades.csv"), GradesCsv.of(result));
        FeedbackFiles.write(course, set, result);
        result.notes().forEach(this::note);
        if (json) {
            result.rows()
                    .forEach(row -> out().println(
                                    Json.oneLine(row.sheet().toNode(true).with("status", Node.of(row.status())))));
        }
        summarise(json ? err() : out(), course, set, result);
        return Main.DONE;
    }

    private static void summarise(PrintWriter out, Course course, ProblemSet set, ClassResult result) {
        Path folder = course.out(set);
        List<ClassResult.Row> review = result.withStatus(ClassResult.Status.REVIEW);
        List<ClassResult.Row> missing = result.withStatus(ClassResult.Status.MISSING);
        out.println(set.name() + ": marked " + count(result.rows().size() - missing.size(), "sheet") + "; "
                + review.size() + " to review, " + missing.size() + " missing.");
        out.println("  grades    " + folder.resolve("grades.csv"));
        out.println("  feedback  " + folder.resolve("feedback"));
        long unmarked = result.rows().stream()
                .flatMap(row -> row.sheet().problems().stream())
                .filter(ProblemResult::awaitsMarking)
                .count();
        if (unmarked > 0) {
            out.println();
            out.println("To mark by hand: " + count(unmarked, "written answer") + ".");
            out.println("  read them in       " + folder.resolve("written.html"));
            out.println("  enter the marks in " + course.marksFile(set) + ", and grade again");
        }
        if (review.stream().anyMatch(row -> row.sheet().hasUnreadable())) {
            out.println();
            out.println("To review (their scores count only what could be marked):");
            review.forEach(row -> reasons(row.sheet())
                    .forEach(reason -> out.println("  " + row.student().id() + "  " + reason)));
        }
        if (!missing.isEmpty()) {
            out.println();
            out.println("Missing:");
            missing.forEach(row -> out.println(
                    ("  " + row.student().id() + "  " + row.student().name()).stripTrailing()));
        }
    }

    private static List<String> reasons(SheetResult sheet) {
        return sheet.problems().stream()
                .flatMap(problem -> problem.findings().stream())
                .filter(finding -> finding.verdict() == Finding.Verdict.UNREADABLE)
                .map(finding ->
                        sheet.fileName() + (finding.line() > 0 ? ":" + finding.line() : "") + ": " + finding.message())
                .distinct()
                .limit(10)
                .toList();
    }
}

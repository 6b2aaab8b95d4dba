package pivotlab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pivotlab.course.Course;
import pivotlab.course.ProblemSet;
import pivotlab.grading.ClassResult;
import pivotlab.grading.FileFate;
import pivotlab.grading.LastRun;
import pivotlab.lms.Lms;

/** What {@code grade} tells the instructor. */
record GradeSummary(PrintWriter out, Course course, ProblemSet set, ClassResult result) {
    private static final int MOST_DOUBTS = 10;

    void headline(Lms from) {
        long marked = result.rows().stream()
                .filter(row -> !row.sheet().file().isEmpty())
                .count();
        int excused = result.withStatus(ClassResult.Status.EXCUSED).size();
        long unclaimed = result.files().stream()
                .filter(file -> file.outcome() == FileFate.Outcome.UNCLAIMED)
                .count();
        out.println(set.name() + ": marked " + Subcommand.count(marked, "sheet")
                + (from == Lms.FILES ? "" : " from " + from.title()) + "; "
                + result.withStatus(ClassResult.Status.REVIEW).size() + " to review, "
                + result.withStatus(ClassResult.Status.MISSING).size() + " missing"
                + (excused > 0 ? ", " + excused + " excused" : "")
                + (unclaimed > 0 ? "; " + Subcommand.count(unclaimed, "file") + " with no known sender." : "."));
    }

    void file(String label, Path path) {
        out.println(String.format(Locale.ROOT, "  %-11s %s", label, path));
    }

    void changes(List<LastRun.Change> changes) {
        heading(changes.isEmpty() ? "No grade has changed since the last run." : "Changed since the last run:");
        for (LastRun.Change change : changes) {
            out.println("  " + change.student() + "  " + change.before() + " -> " + change.after());
            change.reasons().forEach(reason -> out.println("      " + reason));
        }
    }

    void toMarkByHand() {
        long unmarked = result.unmarkedAnswers(set.policy());
        if (unmarked > 0) {
            heading("To mark by hand: " + Subcommand.count(unmarked, "written answer") + ".");
            out.println("  read them in       " + course.out(set).resolve("written.html"));
            out.println("  enter the marks in " + course.marksFile(set) + ", and grade again");
        }
    }

    void toReview() {
        List<ClassResult.Row> doubtful =
                result.rows().stream().filter(row -> !row.doubts().isEmpty()).toList();
        if (doubtful.isEmpty()) {
            return;
        }
        heading("To review (their scores count only what could be marked):");
        for (ClassResult.Row row : doubtful) {
            row.doubts().stream()
                    .limit(MOST_DOUBTS)
                    .forEach(doubt -> out.println("  " + row.student().id() + "  " + doubt));
        }
        out.println("Settle each with a row in " + course.marksFile(set) + ", and grade again. Give the student and:");
        out.println("  a problem's number, with its score, or `ok` to let it stand; or");
        out.println("  the problem `total`, with a score such as `17 of 20`, or `ok`.");
    }

    void missing() {
        List<ClassResult.Row> missing = result.withStatus(ClassResult.Status.MISSING);
        if (!missing.isEmpty()) {
            heading("Missing:");
            missing.forEach(row -> out.println(
                    ("  " + row.student().id() + "  " + row.student().name()).stripTrailing()));
        }
    }

    void leftOut(Map<String, List<String>> byReason) {
        if (!byReason.isEmpty()) {
            heading("Left out of the import:");
            byReason.forEach((reason, ids) -> out.println("  " + reason + ": " + String.join(", ", ids)));
        }
    }

    private void heading(String text) {
        out.println();
        out.println(text);
    }
}

package pivotlab.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pivotlab.course.AtomicFiles;
import pivotlab.course.Course;
import pivotlab.course.ProblemSet;
import pivotlab.exercise.Finding;
import pivotlab.grading.ClassResult;
import pivotlab.grading.SheetResult;

/** Writes each student's feedback, and the pages for the instructor, under {@code out/SET}. */
public final class FeedbackFiles {
    private FeedbackFiles() {}

    public static void write(Course course, ProblemSet set, ClassResult result) {
        Templates templates = new Templates(Optional.of(course.templates()));
        Pages.Heading heading = Pages.Heading.of(course, set);
        Path folder = course.out(set).resolve("feedback");
        result.rows().parallelStream().forEach(row -> {
            Pages.Feedback page = page(heading, row);
            AtomicFiles.write(
                    folder.resolve(row.student().id() + ".txt"), templates.render(Output.TEXT, "feedback", page));
            AtomicFiles.write(
                    folder.resolve(row.student().id() + ".html"), templates.render(Output.HTML, "feedback", page));
        });
        AtomicFiles.write(
                course.out(set).resolve("report.html"),
                templates.render(Output.HTML, "report", ReportPage.of(heading, set, result)));
        WrittenPage written = WrittenPage.of(heading, result);
        if (!written.problems().isEmpty()) {
            AtomicFiles.write(
                    course.out(set).resolve("written.html"), templates.render(Output.HTML, "written", written));
        }
    }

    private static Pages.Feedback page(Pages.Heading heading, ClassResult.Row row) {
        SheetResult sheet = row.sheet();
        List<Pages.Marked> problems = sheet.problems().stream()
                .map(problem -> new Pages.Marked(
                        problem,
                        problem.firstSlip(),
                        problem.findings().stream()
                                .filter(finding -> finding.verdict() == Finding.Verdict.FOLLOW_THROUGH)
                                .count(),
                        problem.findings().stream().map(Pages.MarkedEntry::of).toList()))
                .toList();
        return new Pages.Feedback(
                heading,
                Pages.Person.of(row.student(), Output.HTML),
                Optional.of(sheet.fileName()).filter(name -> !name.isEmpty()),
                sheet.score(),
                sheet.points(),
                row.grade(),
                row.status() == ClassResult.Status.EXCUSED,
                row.status() == ClassResult.Status.REVIEW,
                row.hasGrade() || !sheet.file().isEmpty(),
                problems,
                sheet.notes());
    }
}

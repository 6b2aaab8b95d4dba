package pivotlab.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import pivotlab.course.AtomicFiles;
import pivotlab.course.Course;
import pivotlab.course.ProblemSet;
import pivotlab.grading.ClassResult;
import pivotlab.grading.Lookalike;
import pivotlab.grading.SheetResult;
import pivotlab.render.template.Templates;

/**
 * Writes each student's feedback, and the pages for the instructor, under {@code out/SET}. Feedback is drafted as each
 * sheet is marked, and replaces the last run's only once the whole class is.
 */
public final class FeedbackFiles implements AutoCloseable {
    private final Templates templates;
    private final Pages.Heading heading;
    private final ProblemSet set;
    private final Path out;
    private final Queue<AtomicFiles.Draft> drafts = new ConcurrentLinkedQueue<>();

    public FeedbackFiles(Course course, ProblemSet set) {
        this.set = set;
        templates = new Templates(Optional.of(course.templates()), set.rules().language());
        heading = Pages.Heading.of(course, set);
        out = course.out(set);
    }

    /** Several threads may call this at once. */
    public void draft(ClassResult.Row row) {
        Pages.Feedback page = page(row);
        String name = "feedback/" + row.student().id();
        draft(name + ".txt", templates.bytes(Output.TEXT, "feedback", page));
        draft(name + ".html", templates.bytes(Output.HTML, "feedback", page));
    }

    public void publish(ClassResult result, List<Lookalike> lookalikes) {
        draft("report.html", templates.bytes(Output.HTML, "report", ReportPage.of(heading, set, result, lookalikes)));
        WrittenPage written = WrittenPage.of(heading, result);
        if (!written.problems().isEmpty()) {
            draft("written.html", templates.bytes(Output.HTML, "written", written));
        }
        while (!drafts.isEmpty()) {
            drafts.remove().publish();
        }
    }

    @Override
    public void close() {
        drafts.forEach(AtomicFiles.Draft::discard);
    }

    private void draft(String name, byte[] page) {
        drafts.add(AtomicFiles.draft(out.resolve(name), file -> file.write(page)));
    }

    private Pages.Feedback page(ClassResult.Row row) {
        SheetResult sheet = row.sheet();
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
                sheet.problems().stream().map(Pages.Marked::of).toList(),
                sheet.notes());
    }
}

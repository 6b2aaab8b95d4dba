package pivotlab.grading;

import java.util.List;
import pivotlab.course.IssuedSet;
import pivotlab.course.Student;

/**
 * The marks of a class.
 *
 * @param notes what the instructor should know: files that were not marked, students with no problems
 */
public record ClassResult(IssuedSet issued, List<Row> rows, List<String> notes) {
    /** Where a student's sheet stands. */
    public enum Status {
        GRADED,
        REVIEW,
        MISSING
    }

    /** One student. With nothing handed in, the sheet's file is empty, and only hand marks can give a score. */
    public record Row(Student student, SheetResult sheet) {
        public Status status() {
            if (sheet.file().isEmpty()
                    && sheet.problems().stream()
                            .allMatch(problem -> problem.written().isEmpty())) {
                return Status.MISSING;
            }
            return sheet.needsReview() ? Status.REVIEW : Status.GRADED;
        }
    }

    public List<Row> withStatus(Status status) {
        return rows.stream().filter(row -> row.status() == status).toList();
    }
}

package pivotlab.grading;

import java.util.List;
import java.util.Optional;
import pivotlab.course.IssuedSet;
import pivotlab.course.Student;
import pivotlab.syntax.Node;
import pivotlab.syntax.Sheet;

/**
 * The marks of a class.
 *
 * @param files what became of each file
 * @param notes what the instructor should know: files that were not marked, students with no problems
 */
public record ClassResult(IssuedSet issued, List<Row> rows, List<FileFate> files, List<String> notes) {
    /** Where a student's grade stands. */
    public enum Status {
        GRADED,
        REVIEW,
        MISSING,
        EXCUSED
    }

    /**
     * One student. With nothing handed in, the sheet's file is empty, and only hand marks can give a score.
     *
     * @param sheet the marks, before the policy
     * @param handedIn what the marked file holds, if it could be read
     * @param doubts what a person must settle before the grade stands
     */
    public record Row(
            Student student,
            SheetResult sheet,
            Optional<Sheet> handedIn,
            Status status,
            Grade grade,
            List<String> doubts) {
        public boolean hasGrade() {
            return status == Status.GRADED || status == Status.REVIEW;
        }

        /** Whether the grade may go back to the student. */
        public boolean isSettled(boolean provisional) {
            return status == Status.GRADED || (provisional && status == Status.REVIEW);
        }

        /** Its {@code score} is that of {@code check}, and its {@code grade} is after the policy. */
        public Node toNode() {
            Node.Mapping node = sheet.toNode().with("status", Node.of(status));
            return hasGrade()
                    ? node.with("grade", Node.of(grade.value()))
                            .with("outOf", Node.of(grade.outOf()))
                            .with("adjustments", Node.list(grade.adjustments(), Node::of))
                    : node;
        }
    }

    public List<Row> withStatus(Status status) {
        return rows.stream().filter(row -> row.status() == status).toList();
    }

    ClassResult withRows(List<Row> others) {
        return new ClassResult(issued, others, files, notes);
    }
}

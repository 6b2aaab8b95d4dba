package pivotlab.grading;

import java.util.List;
import pivotlab.course.IssuedSet;
import pivotlab.course.Policy;
import pivotlab.course.StoredProblem;
import pivotlab.course.Student;
import pivotlab.syntax.Node;

/**
 * The marks of a class. Its rows are in brief: they have only the findings that are not correct.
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
     * @param doubts what a person must settle before the grade stands
     */
    public record Row(
            Student student,
            SheetResult sheet,
            Provenance provenance,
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

        /** What is kept of it once its feedback is written. */
        Row inBrief() {
            return new Row(student, sheet.inBrief(), provenance, status, grade, doubts);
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

    public StoredProblem problemOf(Row row, ProblemResult problem) {
        return issued.storedFor(row.student().id()).orElseThrow().get(problem.number() - 1);
    }

    /** The written answers that wait for a person, other than those to a dropped problem. */
    public long unmarkedAnswers(Policy policy) {
        return withStatus(Status.REVIEW).stream()
                .flatMap(row -> row.sheet().problems().stream())
                .filter(problem -> problem.awaitsMarking()
                        && !policy.weight(problem.number()).isZero())
                .count();
    }
}

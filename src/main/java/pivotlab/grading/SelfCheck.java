package pivotlab.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pivotlab.course.FeedbackLevel;
import pivotlab.exercise.Finding;
import pivotlab.syntax.Node;
import pivotlab.syntax.Note;

/**
 * What a student is told of a sheet. It holds nothing beyond its level of feedback, so no text, JSON or exit status
 * that is made from it can tell more.
 */
public record SelfCheck(String file, String student, FeedbackLevel level, List<Part> problems, List<Note> notes) {
    /** How a problem stands. The level {@code format} has only {@code BLANK} and the last three. */
    public enum Standing {
        CORRECT,
        PARTIAL,
        WRONG,
        BLANK,
        REVIEW,
        READY,
        INCOMPLETE,
        UNREADABLE
    }

    /** One problem; {@code readings} is empty unless they were asked for. */
    public record Part(
            int number,
            Standing standing,
            Optional<BigDecimal> score,
            BigDecimal points,
            List<Finding> findings,
            List<Note> notes,
            List<Reading> readings) {
        public boolean passes() {
            return standing == Standing.CORRECT || standing == Standing.READY;
        }
    }

    public boolean passes() {
        return problems.stream().allMatch(Part::passes);
    }

    public Optional<BigDecimal> score() {
        return problems.stream().flatMap(part -> part.score().stream()).reduce(BigDecimal::add);
    }

    public BigDecimal points() {
        return problems.stream().map(Part::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public Node toNode() {
        return Node.mapping()
                .with("file", Node.of(file))
                .with("student", Node.of(student))
                .with("feedback", Node.of(level))
                .withAll(marks(score(), points()))
                .with("problems", Node.list(problems, SelfCheck::node))
                .with("notes", Node.list(notes, SheetResult::node));
    }

    private static Node node(Part part) {
        Node.Mapping node = Node.mapping()
                .with("number", Node.of(part.number()))
                .with("verdict", Node.of(part.standing()))
                .withAll(marks(part.score(), part.points()))
                .with("findings", Node.list(part.findings(), SheetResult::node))
                .with("notes", Node.list(part.notes(), SheetResult::node));
        return part.readings().isEmpty() ? node : node.with("readings", Node.list(part.readings(), Reading::toNode));
    }

    private static Node.Mapping marks(Optional<BigDecimal> score, BigDecimal points) {
        return score.map(earned -> Node.mapping().with("score", Node.of(earned)))
                .orElse(Node.mapping())
                .with("points", Node.of(points));
    }
}

package pivotlab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;

/**
 * What one run gave a student, kept so that the next run can say what changed and why.
 *
 * @param sheet a digest of what was marked; empty if nothing was
 * @param problems a digest of the problems that were issued
 * @param given the latest grade that was fit to send back, from this run or an earlier one
 */
record Standing(
        ClassResult.Status status,
        Grade grade,
        String sheet,
        String problems,
        List<Score> scores,
        Optional<Grade> given) {

    /** One problem's score, and whether a person had a hand in it. */
    record Score(BigDecimal value, boolean byHand) {}

    static Standing of(ClassResult.Row row, Optional<Grade> given) {
        return new Standing(
                row.status(),
                row.grade(),
                row.sheet().file().isEmpty() ? "" : row.provenance().sheet(),
                row.provenance().problems(),
                row.sheet().problems().stream()
                        .map(problem -> new Score(problem.score(), problem.isByHand()))
                        .toList(),
                given);
    }

    static Standing read(Field field) {
        Section section = field.section();
        Grade grade = new Grade(
                decimal(section.get("grade", "0")),
                decimal(section.get("out-of", "10")),
                section.get("adjustments", "[]").list().stream()
                        .map(Field::text)
                        .toList());
        List<Score> scores = section.get("scores", "[]").list().stream()
                .map(Field::section)
                .map(score -> new Score(decimal(score.get("value", "0")), score.flag("by-hand", false)))
                .toList();
        return new Standing(
                section.get("status", "graded").choice(ClassResult.Status.class),
                grade,
                section.find("sheet").map(Field::text).orElse(""),
                section.get("problems", "a digest").text(),
                scores,
                section.find("given")
                        .map(Field::section)
                        .map(given -> new Grade(
                                decimal(given.get("grade", "0")), decimal(given.get("out-of", "10")), List.of())));
    }

    Node toNode() {
        Node.Mapping node = Node.mapping()
                .with("status", Node.of(status))
                .with("grade", Node.of(grade.value()))
                .with("out-of", Node.of(grade.outOf()))
                .with("adjustments", Node.list(grade.adjustments(), Node::of))
                .with("problems", Node.of(problems))
                .with("scores", Node.list(scores, Standing::node));
        if (given.isPresent()) {
            node = node.with(
                    "given",
                    Node.mapping()
                            .with("grade", Node.of(given.get().value()))
                            .with("out-of", Node.of(given.get().outOf())));
        }
        return sheet.isEmpty() ? node : node.with("sheet", Node.of(sheet));
    }

    private boolean hasGrade() {
        return status == ClassResult.Status.GRADED || status == ClassResult.Status.REVIEW;
    }

    /** As a regrade prints it: "17.5 of 20", "8 of 20 (review)" or "missing". */
    String shown() {
        String figure = GradesCsv.number(grade.value()) + " of " + GradesCsv.number(grade.outOf());
        if (!hasGrade()) {
            return Node.spelling(status);
        }
        return status == ClassResult.Status.REVIEW ? figure + " (review)" : figure;
    }

    private static Node node(Score score) {
        Node.Mapping node = Node.mapping().with("value", Node.of(score.value()));
        return score.byHand() ? node.with("by-hand", Node.of("yes")) : node;
    }

    private static BigDecimal decimal(Field field) {
        return field.number().toDecimal(2, RoundingMode.HALF_UP);
    }
}

package pivotlab.lms.gradescope;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import pivotlab.math.Rational;
import pivotlab.syntax.Node;

/** Gradescope's {@code results.json}. */
public record Results(BigDecimal score, String output, List<Results.Test> tests) {
    /** What a test earned, and the most that it could. */
    public record Score(Rational earned, Rational most) {}

    /** One row of the student's page; a {@code withheld} one shows only once grades are published. */
    public record Test(String name, Optional<Score> score, boolean passed, String output, boolean withheld) {}

    /** Every output is declared as text: by default Gradescope would take a student's own words for HTML. */
    public Node toNode() {
        return Node.mapping()
                .with("score", Node.of(score))
                .with("output", Node.of(output))
                .with("output_format", Node.of("text"))
                .with("test_output_format", Node.of("text"))
                .with("stdout_visibility", Node.of("hidden"))
                .with("tests", Node.list(tests, Results::node));
    }

    private static Node node(Test test) {
        Node.Mapping node = Node.mapping().with("name", Node.of(test.name()));
        if (test.score().isPresent()) {
            Score score = test.score().get();
            node = node.with("score", Node.of(score.earned().toDecimal(2, RoundingMode.HALF_UP)))
                    .with("max_score", Node.of(score.most().toDecimal(2, RoundingMode.HALF_UP)));
        }
        return node.with("status", Node.of(test.passed() ? "passed" : "failed"))
                .with("output", Node.of(test.output()))
                .with("visibility", Node.of(test.withheld() ? "after_published" : "visible"));
    }
}

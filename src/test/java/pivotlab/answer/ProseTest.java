package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.course.IssuedProblem;
import pivotlab.course.Spec;
import pivotlab.course.SpecTrial;
import pivotlab.document.Block;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Problem;
import pivotlab.grading.ProblemResult;
import pivotlab.grading.SheetGrader;
import pivotlab.grading.Submission;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Passage;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;
import pivotlab.testing.Samples;

/** Sheets with no keys, and sheets with parts that cannot be read. */
class ProseTest {
    private static final String SIMPLEX = "type: simplex\nnotation: tableau\ngiven:\n  lp: " + Given.S;
    private static final String WORK = """
            The largest cost is 5, so x2 enters. The ratios are 5, 4 and 8, so w2 leaves:
            1/2 0 1 -1/2 0 | 1
            1/2 1 0 1/2 0 | 4
            3/2 0 0 -1/2 1 | 4
            3/2 0 0 -5/2 0 | -20
            Now the value is 20. Next x1 enters and w1 leaves.
            1 0 2 -1 0 | 2
            0 1 -1 1 0 | 3
            0 0 -3 1 1 | 1
            0 0 -3 -1 0 | -23
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No step improves it, so the optimum is x1 = 2, x2 = 3, with z = 23.",
                "This tableau is optimal. The maximum is 23, attained at (2, 3).",
                "So $x = (2, 3)$ is optimal,\nand the optimal value\nis $4 \\cdot 2 + 5 \\cdot 3 = 23$.",
                "It is optimal. Row 1 gives x1 = 2. Row 2 gives x2 = 3. The objective value is 23.",
                "The solution is optimal.\n| variable | solution |\n|---|---|\n| x2 | 3 |\n| x1 | 2 |\nHence z* = 23."
            })
    void conclusionsAreFoundAfterTheWork(String conclusion) {
        Marked.of(SIMPLEX, WORK + conclusion).earnsFullMarks();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The optimum is x1 = 2, x2 = 3. The value is not 23.",
                "The optimum is x1 = 2, x2 = 3. The value is 23 or 24.",
                "The optimum is x1 = 2, x2 = 3. The value is 23. So the value is 24.",
                "The optimum is x1 = 2, x2 = 3. I thought the value was 23, but it is 24.",
                "The optimum is x1 = 2, x2 = 3. Suppose the value is 23.",
                "The optimum is x1 = 2, x2 = 3. I spent 23 minutes on this.",
                "The value is 23, so it is optimal. It is at (2, 3) or (3, 2).",
                "This is not optimal, with x1 = 2, x2 = 3 and z = 23."
            })
    void aValueThatIsOnlyMentionedEarnsNothing(String conclusion) {
        assertThat(Marked.of(SIMPLEX, WORK + conclusion).verdict()).isNotEqualTo(Assessment.Verdict.CORRECT);
    }

    @Test
    void aSlipCostsTheSameWithKeysAndWithout() {
        Marked prose = Marked.of(SIMPLEX, WORK + "The optimum is x1 = 2, x2 = 3. The optimal value is -23.");
        Marked keyed = Marked.of(SIMPLEX, WORK + "status: optimal\nx: (2, 3)\nvalue: -23");
        assertThat(prose.hasOneWrong("sign").share())
                .isEqualTo(keyed.hasOneWrong("sign").share());
    }

    @Test
    void aProgramWithNoKeyEndsBeforeTheNextPart() {
        String spec = "type: assignment\ntask: three-index\ngiven:\n  utilities: [[[1, 1], [9, 1]], [[7, 1], [9, 9]]]";
        Marked.of(spec, """
                (a) max x111 + x112 + 9x121 + x122 + 7x211 + x212 + 9x221 + 9x222
                x111 + x112 + x121 + x122 = 1
                x211 + x212 + x221 + x222 = 1
                x111 + x112 + x211 + x212 = 1
                x121 + x122 + x221 + x222 = 1
                x111 + x121 + x211 + x221 = 1
                x112 + x122 + x212 + x222 = 1
                all x_ijk >= 0
                (b) x112 = x121 = x211 = x222 = 1/2, the rest 0. Total utility = (1 + 9 + 7 + 9)/2 = 13.
                """).earnsFullMarks();
    }

    @Test
    void eachItemOfAListMayHaveItsReason() {
        String spec =
                "type: vertices\ntask: basic-solutions\ngiven:\n  lp: max x1; x1 <= 2; x2 <= 2; x1 + x2 <= 3; x >= 0";
        Marked.of(spec, """
                feasible: (0, 0), (2, 0), (2, 1), (1, 2), (0, 2)
                degenerate: none
                infeasible: (2, 2) since 4 > 3, and (3, 0) since x1 > 2 and (0, 3) since x2 > 2
                """).earnsFullMarks();
    }

    @Test
    void aTableOfPairsIsReadByItsHeader() {
        String spec = "type: birkhoff\ngiven:\n  matrix: [[1/3, 2/3, 0], [0, 1/3, 2/3], [2/3, 0, 1/3]]";
        String first = "weight: 1/3\npermutation: (1, 2, 3)\nweight: 2/3\npermutation:\n";
        String pairs = "\n| 1 | 2 |\n| 2 | 3 |\n| 3 | 1 |";
        Marked.of(spec, first + "| row | column |" + pairs).earnsFullMarks();
        assertThat(Marked.of(spec, first + "| column | row |" + pairs).verdict())
                .isEqualTo(Assessment.Verdict.PARTIAL);
    }

    @Test
    void anAnswerThatIsNotFoundGoesToReview() {
        Marked.of(SIMPLEX, WORK + "The optimum is x1 = 2, x2 = 3. We earn twenty-three.")
                .goesToReview();
    }

    @Test
    void aTableInAnotherLayoutGoesToReview() {
        Marked.of(SIMPLEX, "x2 enters and w2 leaves.\n1/2 -1/2 1\n1/2 1/2 4\n3/2 -1/2 4\n3/2 -5/2 -20\nx = (2, 3)")
                .goesToReview();
    }

    @Test
    void aPictureMattersOnlyWhereMarksAreLacking() {
        String picture = new Block.Unread(1, "a picture").text() + "\n";
        Marked.of(SIMPLEX, picture + WORK + "status: optimal\nx: (2, 3)\nvalue: 23")
                .earnsFullMarks();
        Marked.of(SIMPLEX, picture + "status: optimal\nx: (2, 3)\nvalue: 23")
                .goesToReview()
                .says("a picture");
    }

    @Test
    void aBlankProblemMayBeInAPictureElsewhere() {
        IssuedProblem issued = SpecTrial.draw(Spec.read("spec", NodeReader.yaml("spec.yml", SIMPLEX)), 1);
        SheetGrader grader = new SheetGrader("s1", List.of(issued, issued), Decimals.USUAL);
        String sheet = "[1]\n" + Marked.sheet(issued.problem().modelAnswer());
        assertThat(verdicts(grader, sheet)).containsExactly(Assessment.Verdict.CORRECT, Assessment.Verdict.BLANK);
        assertThat(verdicts(grader, sheet + new Block.Unread(1, "a scanned page").text()))
                .containsExactly(Assessment.Verdict.CORRECT, Assessment.Verdict.REVIEW);
    }

    private static List<Assessment.Verdict> verdicts(SheetGrader grader, String sheet) {
        return grader.grade(Submission.of("answers.txt", sheet.getBytes(StandardCharsets.UTF_8))).problems().stream()
                .map(ProblemResult::verdict)
                .toList();
    }

    @Test
    void everyEntryOfEveryTypeCanBeShown() {
        for (Problem problem : Samples.PROBLEMS) {
            Entries entries =
                    Entries.in(Passage.of(Marked.sheet(problem.modelAnswer())).lines(), problem.slots());
            assertThat(Assessment.understood(problem, entries, Decimals.USUAL).keySet())
                    .containsExactlyInAnyOrderElementsOf(entries.found())
                    .hasSameSizeAs(problem.modelAnswer());
        }
    }
}

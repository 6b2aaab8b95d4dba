package pivotlab.exercise.game;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Marked;

class GameReadingTest {
    private static final String FAMILY =
            "type: game\ntask: family\ngiven: {columns: [[-2, 48, -258], [-1, 2, -3]], rows: 9}";
    private static final String DOMINANCE =
            "type: game\ntask: dominance\ngiven: {matrix: [[6, 0], [-3, 6], [-4, 8], [7, -4]]}";
    private static final String SOLVE = "type: game\ngiven: {matrix: [[5, 2], [4, -3], [-5, 3]]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (6, 7)          | p1 = 6/11, p2 = 5/11
            b=6, b=7        | p6 = 6/11, p7 = 5/11
            b = 6 and b = 7 | row 6: 6/11, row 7: 5/11
            R6, R7          | 6/11 on row 6, 5/11 on row 7
            """)
    void theKeptRowsMayBeNamedInAnyWay(String rows, String p) {
        Marked.of(FAMILY, "rows: " + rows + "\np: " + p + "\nq: (1/3, 2/3)\nvalue: -32")
                .earnsFullMarks();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/5 R1 + 4/5 R3", "w1 = 1/5, w3 = 4/5", "(row 1 + 4 row 3)/5"})
    void aMixMayBeASumOfRows(String mix) {
        dominance(mix, "(2/3, 0, 1/3, 0)").earnsFullMarks();
    }

    @Test
    void aWeightWithTheNumberOfTheStruckRowHasTwoReadings() {
        dominance("(1/5, 0, 4/5, 0)", "p1 = 2/3, p2 = 1/3")
                .goesToReview()
                .says("(2/3, 1/3, 0, 0)")
                .says("(2/3, 0, 1/3, 0)");
    }

    @Test
    void aMiscopiedEntryCostsOnce() {
        // The game with -4 for -5.
        Marked.of(SOLVE, "p: (7/10, 0, 3/10)\nq: (1/10, 9/10)\nvalue: 23/10")
                .losesOnceFor("miscopied", "33/40")
                .says("row 3, column 1")
                .carries("q", "value");
        assertThat(Marked.of(SOLVE, "p: (7/10, 0, 3/10)\nq: (1/5, 4/5)\nvalue: 23/10")
                        .codes())
                .hasSize(2)
                .doesNotContain("miscopied");
    }

    private static Marked dominance(String mix, String p) {
        return Marked.of(DOMINANCE, "row: R2\nmix: " + mix + "\np: " + p + "\nq: (4/9, 5/9)\nvalue: 8/3");
    }
}

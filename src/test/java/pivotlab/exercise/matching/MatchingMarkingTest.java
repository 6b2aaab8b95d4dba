package pivotlab.exercise.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Marked;

class MatchingMarkingTest {
    /** Its perfect matchings are (1, 2, 3, 4) and (2, 3, 4, 1). */
    private static final String YES =
            "type: matching\ngiven: {matrix: [[1, 1, 0, 0], [0, 1, 1, 0], [0, 0, 1, 1], [1, 0, 0, 1]]}";

    /** Rows 1 to 3 have only columns 1 and 2, and columns 3 and 4 have only row 4. */
    private static final String NO =
            "type: matching\ngiven: {matrix: [[1, 1, 0, 0], [1, 0, 0, 0], [0, 1, 0, 0], [0, 1, 1, 1]]}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1, 2, 3, 4)",
                "2341",
                "2-3-4-1",
                "[2 3 4 1]",
                "4->1, 1->2, 2->3, 3->4",
                "{(1,2), (2,3), (3,4), (4,1)}",
                "r1-c2, r2-c3, r3-c4 and r4-c1",
                "r1c2 r2c3 r3c4 r4c1",
                "c2-r1, c3-r2, c4-r3, c1-r4",
                "c2, c3, c4, c1",
                "\n1 2\n2 3\n3 4\n4 1",
                "\n0 1 0 0\n0 0 1 0\n0 0 0 1\n1 0 0 0",
                "2 3 4 1\nrows: none"
            })
    void anyMatchingInAnyStyleIsRight(String matching) {
        Marked.of(YES, "perfect: yes\nmatching: " + matching).earnsFullMarks();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rows: 3, 1, 2",
                "rows: {r1, r2, r3}",
                "rows: 1-3",
                "rows: 123",
                "rows: S = {1, 2, 3}, N(S) = {1, 2}",
                "columns: 3 and 4",
                "rows: 1 2 3\ncolumns: 1 2",
                "matching: (2, 1, -, 3)\nrows: 1 2 3"
            })
    void anyHallSetIsRight(String proof) {
        Marked.of(NO, "perfect: no\n" + proof).earnsFullMarks();
    }

    @Test
    void listingTheRowOfEachColumnIsASlip() {
        Marked.of(YES, "perfect: yes\nmatching: 4 1 2 3").losesOnceFor("transposed", "1/2");
    }

    @Test
    void listingTheColumnsOfAProofAsRowsIsADoubtfulSlip() {
        Marked.of(NO, "perfect: no\nrows: 1, 2").losesOnceFor("transposed", "1/2");
        Marked.of(NO, "perfect: no\nrows: 3, 4").losesOnceFor("transposed", "1/2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not-an-edge   | 1 2 1 4       | 1/2
            not-an-edge   | 1 2 4 3       | 1/5
            column-twice  | 2 2 3 4       | 1/2
            unmatched-row | 1-1, 2-2, 3-3 | 1/5
            not-an-edge   | 3 4 1 2       | 1/5
            """)
    void aFlawedMatchingEarnsAtMostHalf(String code, String matching, String share) {
        Marked.of(YES, "perfect: yes\nmatching: " + matching).hasOneWrong(code).earns(share);
    }

    @Test
    void rowsWithEnoughColumnsProveNothing() {
        Marked.of(NO, "perfect: no\nrows: 2, 3")
                .hasOneWrong("enough-neighbours")
                .earns("1/5");
        Marked.of(NO, "perfect: no\nrows: 2, 2, 2")
                .hasOneWrong("enough-neighbours")
                .earns("1/5");
        Marked.of(NO, "perfect: no\nrows: 1, 2, 3, 4")
                .hasOneWrong("enough-neighbours")
                .earns("1/5");
    }

    @Test
    void aGuessOrAHedgeEarnsLittle() {
        assertThat(Marked.of(NO, "perfect: no").earns("1/5").codes()).containsExactly("unsupported");
        Marked.of(NO, "perfect: yes\nmatching: 1 1 2 3").earns("0");
        Marked.of(NO, "perfect: yes\nmatching: 1 1 2 3\nrows: 1 2 3").earns("0");
        Marked.of(NO, "perfect: yes\nrows: 1 2 3").losesOnceFor("conclusion", "7/10");
    }

    @Test
    void aProofThatCannotBeReadGoesToAPerson() {
        Marked.of(NO, "perfect: no, since rows 1, 2 and 3 share two columns").goesToReview();
        Marked.of(NO, "perfect: no\nrows: 1, 2, 7").goesToReview();
        Marked.of(YES, "perfect: yes\nmatching: 1 2 3").goesToReview();
    }

    @Test
    void aWideMatrixNeedsOnlyItsRowsMatched() {
        String wide = "type: matching\ngiven: {matrix: [[1, 0, 1], [1, 0, 0]]}";
        Marked.of(wide, "perfect: yes\nmatching: (3, 1)").earnsFullMarks();
        Marked.of(wide, "perfect: no\ncolumns: 2").earns("0");
    }

    @Test
    void onlyZerosAndOnesAreAllowed() {
        assertThatThrownBy(() -> Marked.problem("type: matching\ngiven:\n  matrix:\n  - [1, 0]\n  - [2, 1]"))
                .hasMessageContainingAll("spec.yml:5", "not 0 or 1");
    }
}

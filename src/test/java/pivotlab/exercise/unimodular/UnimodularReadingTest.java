package pivotlab.exercise.unimodular;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Marked;

class UnimodularReadingTest {
    /** Each row but the first has to be in the other group from the row above it. */
    private static final String PATH =
            "type: unimodular\ngiven: {matrix: [[1, 0, 0, 0], [1, 1, 0, 0], [0, 1, 1, 0], [0, 0, 1, 1], [0, 0, 0, 1]]}";

    private static final String BOX =
            "type: unimodular\ntask: polyhedron\ngiven: {matrix: [[1, 0], [0, 1]], right-sides: [2, 3]}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, 3, 5 and 2, 4",
                "1,3,5 & 2,4",
                "rows 1,3,5 and rows 2,4",
                "135 | 24",
                "135, 24",
                "1 3 5, 2 4",
                "1, 3 and 5",
                "2 and 4",
                "1, 3 and 5 | 2 and 4",
                "24",
                "A = 1, 3, 5, B = 2, 4"
            })
    void aSplitIsReadHoweverItsGroupsAreParted(String split) {
        Marked.of(PATH, "unimodular: yes\nrow-split: " + split).earnsFullMarks();
    }

    @Test
    void anAndWithTwoReadingsShowsBoth() {
        Marked.of(PATH, "unimodular: yes\nrow-split: 1, 2, 3, 4 and 5")
                .goesToReview()
                .says("`1, 2, 3, 4, 5`")
                .says("`1, 2, 3, 4 | 5`");
        Marked.of(PATH, "unimodular: yes\nrow-split: 1, 2, 3 and 4, 5").hasOneWrong("split");
    }

    @Test
    void wordsAmongVerticesAreReadOrRefused() {
        String three = "integral: yes\nvertices: (2, 0), (2, 3), (0, 3)";
        Marked.of(BOX, three + " and the origin").earnsFullMarks();
        Marked.of(BOX, three + ", (0, 0), all integer").earnsFullMarks();
        Marked.of(BOX, three + " but not (0, 0)").goesToReview().says("`(0, 0)` was taken for a remark");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = 1/2, y = 3", "x1 = 1/2\nx2 = 3", "(1/2, 3) is not integral"})
    void aVertexMayNameItsCoordinates(String vertex) {
        Marked.of(BOX.replace("[2, 3]", "[1/2, 3]"), "integral: no\nvertices: " + vertex)
                .earnsFullMarks();
    }
}

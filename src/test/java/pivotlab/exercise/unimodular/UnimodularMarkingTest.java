package pivotlab.exercise.unimodular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.testing.Marked;

class UnimodularMarkingTest {
    private static final String COURSE = "[[-1, -1], [-1, 1], [1, 1]]";

    /** The incidence matrix of the complete bipartite graph on {1, 2} and {3, 4, 5}. */
    private static final String BIPARTITE =
            "[[1,1,1,0,0,0], [0,0,0,1,1,1], [1,0,0,1,0,0], [0,1,0,0,1,0], [0,0,1,0,0,1]]";

    /** Runs of ones, once the rows are in the order 2, 4, 1, 3. */
    private static final String RUNS = "[[0,1,1,1,1], [1,0,0,1,0], [0,0,1,0,1], [1,1,0,1,1]]";

    private static Marked matrix(String matrix, String answer, String proof) {
        return Marked.of("type: unimodular\ngiven:\n  matrix: " + matrix, "unimodular: " + answer + "\n" + proof);
    }

    private static Marked polyhedron(String rightSides, String answer, String vertices) {
        return Marked.of(
                "type: unimodular\ntask: polyhedron\ngiven:\n  matrix: " + COURSE + "\n  right-sides: [" + rightSides
                        + "]",
                "integral: " + answer + "\nvertices: " + vertices);
    }

    @Test
    void everyBadSubmatrixIsRight() {
        matrix(COURSE, "no", "rows: 1, 2\ncolumns: 1, 2").earnsFullMarks();
        matrix(COURSE, "not totally unimodular", "rows: {R3, R2}\ncols: 2 and 1\nrow-split: n/a")
                .earnsFullMarks();
        matrix("[[1, 2], [0, 1]]", "no", "row: 1\ncolumn: 2").earnsFullMarks();
        matrix("[[0,1,1], [1,0,1], [1,1,0]]", "no", "rows: 1-3\ncolumns: 1-3").earnsFullMarks();
    }

    @ParameterizedTest
    @CsvSource({"1 3, 1 2, allowed-determinant", "1 2 3, 1 2, not-square", "1 1, 1 2, index", "1 2, 1 7, index"})
    void aSubmatrixThatShowsNothingEarnsLittle(String rows, String columns, String code) {
        matrix(COURSE, "no", "rows: " + rows + "\ncolumns: " + columns)
                .hasOneWrong(code)
                .earns("1/5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1, 2 | 3, 4, 5", "{3, 4, 5}, {1, 2}", "2 1", "A = {1, 2} and B = {3, 4, 5}", "1-2; 3-5"})
    void aSplitMayBeWrittenInAnyWay(String split) {
        matrix(BIPARTITE, "yes", "row-split: " + split).earnsFullMarks();
    }

    @Test
    void everyKindOfArrangementIsVerified() {
        matrix(RUNS, "yes", "row-order: 2, 4, 1, 3").earnsFullMarks();
        matrix(RUNS, "yes", "row order: 3 1 4 2").earnsFullMarks();
        matrix("[[1,0,1], [1,1,1], [0,1,1]]", "yes", "column-order: 1, 3, 2").earnsFullMarks();
        matrix("[[1,-1,0], [0,1,-1], [-1,0,1]]", "yes", "column-split: 1, 2, 3 | none")
                .earnsFullMarks();
        matrix(BIPARTITE.replace("]]", "], [1,0,0,0,0,0]]"), "yes", "row-split: 1, 2 | 3, 4, 5")
                .earnsFullMarks();
        matrix("[[1, 1], [2, 2]]", "yes", "row-split: 1 | 2").earns("0");
    }

    @Test
    void aNearMissKeepsMostMarks() {
        matrix(BIPARTITE, "yes", "row-split: 1, 2, 4 | 3, 5")
                .losesOnceFor("split", "1/2")
                .says("column 2");
        matrix(BIPARTITE, "yes", "row-split: 1, 2 | 3, 4, 4").losesOnceFor("index", "1/2");
        matrix(RUNS, "yes", "row-order: 4, 2, 1, 3").losesOnceFor("not-consecutive", "1/2");
        matrix(RUNS, "yes", "column-order: 2, 4, 1, 3").losesOnceFor("swapped", "13/20");
        matrix(COURSE, "no", "rows: 0, 1\ncolumns: 0, 1").losesOnceFor("index", "13/20");
        matrix(COURSE, "no", "rows: 1, 2\ncolumns: 2, 3").losesOnceFor("swapped", "13/20");
        matrix(COURSE, "yes", "rows: 1, 2\ncolumns: 1, 2").losesOnceFor("conclusion", "7/10");
    }

    @Test
    void guessingEarnsLittle() {
        assertThat(matrix(BIPARTITE, "yes", "").earns("1/5").codes()).containsExactly("unsupported");
        matrix(BIPARTITE, "yes", "row-split: 1, 3 | 2, 4, 5\nrow-order: 1-5\ncolumn-order: 1-6")
                .earns("1/5");
        matrix(BIPARTITE, "no", "rows: 1, 3\ncolumns: 1, 2").earns("0");
        polyhedron("-1, 2, 4", "yes", "").earns("1/5");
        polyhedron("-1, 2, 4", "no", "(1/2, 1/2)").says("not a vertex").earns("0");
        polyhedron("-1, 2, 5", "no", "(3/2, 7/2), (1/2, 1/2), (1/3, 1), (9, 9)").earns("1/5");
    }

    @Test
    void theFirstArrangementThatAnyoneTriesIsNoNearMiss() {
        matrix(BIPARTITE, "yes", "row-split: 1, 2, 3 | 4, 5").losesOnceFor("split", "1/5");

        matrix("[[1,0,1], [0,1,1], [1,1,1]]", "yes", "row-order: 1, 2, 3").losesOnceFor("not-consecutive", "1/5");
    }

    @Test
    void oneMisplacedRowIsASlipHoweverManyColumnsItSpoils() {
        matrix(BIPARTITE, "yes", "row-split: 2 | 1, 3, 4, 5").losesOnceFor("split", "1/2");
    }

    @Test
    void missingTheFractionalVertexEarnsAtMostHalf() {
        String spec = "type: unimodular\ntask: polyhedron\n"
                + "given: {matrix: [[1, -1], [1, 2], [-2, 3]], right-sides: [4, 10, 9]}";
        Marked.of(spec, "integral: yes\nvertices: (0, 0), (0, 3), (4, 0), (6, 2)")
                .losesOnceFor("missing-vertex", "1/2");
    }

    @Test
    void tryingSeveralProofsNeverPays() {
        String right = "row-split: 1, 2 | 3, 4, 5\n";
        matrix(BIPARTITE, "yes", right + "row-order: 5, 1, 3, 2, 4").losesOnceFor("not-consecutive", "1/2");
        matrix(BIPARTITE, "yes", right + "row-order: 5, 1, 3, 2, 4\ncolumn-split: 1 | 2-6")
                .earns("1/5");
    }

    @Test
    void slipsInAFractionalVertexAreNamed() {
        polyhedron("-1, 2, 5", "no", "(7/2, 3/2)").losesOnceFor("swapped", "1/2");
        polyhedron("-1, 2, 16/3", "no", "(11/3, 5/3)").losesOnceFor("swapped", "13/20");
        polyhedron("-1, 2, 5", "no", "(5/2, 7/2)").losesOnceFor("infeasible", "1/2");
        polyhedron("-1, 2, 5", "no", "(-1/2, 3/2)")
                .losesOnceFor("infeasible", "1/2")
                .says("cross");
        polyhedron("-1, 2, 16/3", "no", "(1.7, 3.7)").losesOnceFor("rounded", "13/20");
    }

    @Test
    void theVerticesOnTheAxesEarnNothingAlone() {
        polyhedron("-1, 2, 4", "yes", "(1, 0), (4, 0), (0, 2), (0, 1)").losesOnceFor("missing-vertex", "1/5");
    }

    @Test
    void anotherKindOfProofGoesToAPerson() {
        matrix(BIPARTITE, "yes", "argument: it is a network matrix").goesToReview();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1, 0), (4, 0), (1, 3), (0, 2), (0, 1)",
                "{(0,1),(0,2),(1,3),(4,0),(1,0)}",
                "A = (1, 0), B = (4, 0), C = (1, 3), D = (0, 2) and E = (0, 1)",
                "\n1 0\n4 0\n1 3\n0 2\n0 1"
            })
    void theCoursesPolyhedronIsIntegral(String vertices) {
        polyhedron("-1, 2, 4", "yes", vertices).earnsFullMarks();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(3/2, 7/2)", "x1 = 1.5, x2 = 3.5", "(1½, 3½)", "(\\frac32, \\frac72)", "(5, 0), (1.5, 3.5)"})
    void oneFractionalVertexIsEnough(String vertices) {
        polyhedron("-1, 2, 5", "no", vertices).earnsFullMarks();
    }

    @Test
    void aConclusionFollowsFromOneMiscalculatedVertex() {
        polyhedron("-1, 2, 4", "no", "(1, 0), (4, 0), (3/2, 3), (0, 2), (0, 1)")
                .losesOnceFor("infeasible", "13/20")
                .carries("integral");
        polyhedron("-1, 2, 4", "yes", "(1, 0), (4, 0), (1, 3), (0, 2)").losesOnceFor("missing-vertex", "13/20");
        polyhedron("-1, 2, 5", "yes", "(1, 0), (5, 0), (0, 2), (0, 1)")
                .carries()
                .earns("0");
    }

    @Test
    void theSearchAgreesWithAnotherTest() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            Matrix matrix = Matrix.of(
                    4,
                    i -> Vector.of(
                            4,
                            j -> Rational.of(random.nextInt(5) / 2 - random.nextInt(2) * random.nextInt(2))
                                    .min(Rational.ONE)));
            Optional<Submatrix> witness = Submatrix.smallestWitness(matrix);
            assertThat(witness.isEmpty()).as("%s", matrix).isEqualTo(UnimodularOracle.isTotallyUnimodular(matrix));
            witness.ifPresent(
                    found -> assertThat(found.determinantIn(matrix).abs()).isEqualTo(Rational.of(2)));
        }
    }
}

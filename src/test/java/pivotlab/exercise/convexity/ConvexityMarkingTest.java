package pivotlab.exercise.convexity;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.syntax.InputException;
import pivotlab.testing.Marked;

class ConvexityMarkingTest {
    private static final String SQUARE = "points: [[0, 0], [4, 0], [0, 4], [4, 4]]";
    private static final String KITE = "points: [[0, 0], [6, 0], [4, 4], [0, 3]]";
    private static final String ON_EDGE = "(1/2, 1/2, 0, 0, 0, 0)";
    private static final String WITHIN = "(1/2, 1/4, 1/4, 0, 0, 0)";

    private static String spec(String task, String given) {
        return "type: convexity\ntask: " + task + "\ngiven: {" + given + "}";
    }

    /** The point is (12/5, 14/5). */
    private static Marked reduce(String dependency, String weights) {
        return Marked.of(
                spec("caratheodory", SQUARE + ", weights: [1/10, 2/10, 3/10, 4/10]"),
                "dependency: " + dependency + "\nweights: " + weights);
    }

    private static Marked member(String target, String sheet) {
        return Marked.of(spec("membership", KITE + ", target: " + target), sheet);
    }

    private static Marked extreme(String list, String... weights) {
        return Marked.of(
                spec("extreme", "points: [[0, 0], [4, 0], [0, 4], [4, 4], [2, 0], [1, 1]]"),
                "extreme: " + list
                        + Stream.of(weights).map(each -> "\nweights: " + each).collect(Collectors.joining()));
    }

    /** The roots of z^3 - z^2 - z - 15, whose derivative is zero at 1. */
    private static Marked roots(String distances, String weights) {
        return Marked.of(
                spec("gauss-lucas", "roots: [[-1, 2], [-1, -2], [3, 0]], critical: [1, 0]"),
                "distances: " + distances + "\nweights: " + weights);
    }

    @Test
    void eitherWayAlongADependencyIsRight() {
        reduce("(1, -1, -1, 1)", "(0, 3/10, 2/5, 3/10)").earnsFullMarks();
        reduce("(-1/2, 1/2, 1/2, -1/2)", "w1 = 0.3, w3 = 0.1, w4 = 0.6").earnsFullMarks();
    }

    @Test
    void weightsMayBeWrittenAsASumOfThePoints() {
        reduce("P1 - P2 - P3 + P4 = 0", "Q = 3/10 P2 + 2/5 P3 + 0.3 P4").earnsFullMarks();
        extreme("1..4", "P5 = (P1 + P2)/2", "P6: " + WITHIN).earnsFullMarks();
        roots("8 8 4", "c = (1/4) z_1 + (1/4) z_2 + (1/2) z_3").earnsFullMarks();
        roots("8 8 4", "z1/4 + z2/4 + 1/2").goesToReview();
    }

    @Test
    void slipsInAReductionAreNamed() {
        reduce("(2, -1, -1, 1)", "(0, 1/4, 7/20, 7/20)")
                .losesOnceFor("not-affine", "33/40")
                .carries("weights");
        reduce("(1, -2, -1, 1)", "(0, 2/5, 2/5, 3/10)")
                .losesOnceFor("not-a-dependency", "33/40")
                .carries("weights");
        reduce("(1, -2, -1, 1)", "(0, 4/11, 4/11, 3/11)").losesOnceFor("not-a-dependency", "33/40");
        reduce("(1, -1, -1, 1)", "(-3/10, 3/5, 7/10, 0)").losesOnceFor("negative-weight", "27/40");
        reduce("(1, -1, -1, 1)", "(1/5, 1/10, 1/5, 1/2)").losesOnceFor("sign", "27/40");
        reduce("(1, -1, -1, 1)", "(1/20, 1/4, 7/20, 7/20)").losesOnceFor("too-many-points", "17/30");
        reduce("(1, -1, -1, 1)", "(0, 3, 4, 3)").losesOnceFor("wrong-total", "27/40");
        reduce("(1, -1, -1, 1)", "(0, 2/5, 3/10, 3/10)").losesOnceFor("swapped", "17/20");
    }

    @Test
    void weightsWithoutTheirWorkEarnOnlyTheConclusion() {
        reduce("", "(0, 3/10, 2/5, 3/10)").earns("3/10");
        reduce("(1, 1, 1, 1)", "(0, 3/10, 2/5, 3/10)").earns("3/10");
        roots("", "(1/4, 1/4, 1/2)").earns("3/10");
        roots("(8, 8, 4)", "").earns("7/20");
    }

    @Test
    void oneWrongWeightCostsOnlyInTheConclusion() {
        reduce("(1, -1, -1, 1)", "(0, 3/10, 2/5, 1/5)").losesOnceFor("wrong-total", "17/20");
        roots("(8, 8, 4)", "(1/4, 1/4, 1/3)").losesOnceFor("wrong-total", "17/20");
    }

    @Test
    void aStepThatIgnoresTheRatiosIsTooLong() {
        reduce("(1, -1, -1, 1)", "(-9/10, 6/5, 13/10, -3/5)").losesOnceFor("negative-weight", "17/30");
    }

    @Test
    void copyingOrInventingAReductionEarnsNothing() {
        reduce("(0, 0, 0, 0)", "(1/10, 2/10, 3/10, 4/10)").earns("0").says("at most 3");
        reduce("(1, 0, 0, -1)", "(0, 1/5, 3/10, 1/2)").earns("0");
        reduce("(1, -1, -1, 1)", "(1/10, 2/10, 3/10, 4/10)").losesOnceFor("too-many-points", "7/20");
        reduce("(1, -1, -1, 1)\ndependency: (2, -2, -2, 2)", "").earns("7/20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2 x1 + x2 <= 12", "y = 12 - 2x", "-4x - 2y >= -25", "2x + y < 13", "x1 + x2/2 ≤ 6", "3x+2y<=20"
            })
    void everySeparatingLineIsRight(String plane) {
        member("[5, 3]", "inside: no\nplane: " + plane).earnsFullMarks();
    }

    @Test
    void everyCombinationIsRight() {
        member("[2, 1]", "inside: yes\nweights: (1/3, 1/3, 0, 1/3)").earnsFullMarks();
        member("[2, 1]", "inside: yes\nweights: (7/12, 1/6, 1/4, 0)").earnsFullMarks();
        member("[2, 1]", "inside: yes\nweights: 0.583, 0.167, 0.25, 0").earnsFullMarks();
    }

    @Test
    void slipsInASeparationAreNamed() {
        member("[5, 3]", "inside: no\nplane: 2x + y <= 11")
                .losesOnceFor("wrong-level", "1/2")
                .says("P2");
        member("[5, 3]", "inside: no\nplane: 2x - y <= 12").losesOnceFor("sign", "1/2");
        member("[5, 3]", "inside: yes\nplane: 2x + y <= 12").losesOnceFor("conclusion", "7/10");
        member("[5, 3]", "inside: no\nplane: x <= 4")
                .hasOneWrong("not-separating")
                .earns("1/5");
    }

    @Test
    void aGuessEarnsLittle() {
        member("[5, 3]", "inside: no").earns("1/5");
        member("[5, 3]", "inside: no\nplane: 3x + 2y <= 100").earns("1/5");
        member("[5, 3]", "inside: no\nplane: 0 x <= 1").earns("1/5");
        member("[5, 3]", "inside: yes\nweights: (-1/12, 1/3, 3/4, 0)").earns("0");
        member("[3, 0]", "inside: no\nplane: y >= 0").earns("0");
    }

    @Test
    void extremePointsMayBeShownInAnyOrderAndByAnyPoints() {
        extreme("(1, 2, 3, 4)", ON_EDGE, WITHIN).earnsFullMarks();
        extreme("P4, P3, P2 and P1", "(1/4, 0, 1/4, 0, 1/2, 0)", ON_EDGE, ON_EDGE)
                .earnsFullMarks();
    }

    @Test
    void slipsAboutExtremePointsAreNamed() {
        extreme("1..5", WITHIN).losesOnceFor("not-extreme", "1/2");
        extreme("1..3", ON_EDGE, WITHIN).losesOnceFor("corner-left-out", "17/20");
        extreme("5, 6", ON_EDGE, WITHIN).losesOnceFor("swapped", "17/20");
        extreme("1..4", "(1, 1, 0, 0, 0, 0)", "(2, 1, 1, 0, 0, 0)").losesOnceFor("wrong-total", "33/40");
        extreme("1..4", "(1/4, 3/4, 0, 0, 0, 0)", WITHIN).losesOnceFor("other-point", "13/20");
        extreme("1..3", ON_EDGE, WITHIN, "(-1, 1, 1, 0, 0, 0)").losesOnceFor("corner-left-out", "17/20");
        extreme("1..4", ON_EDGE, "(3/4, 1/2, 0, -1/4, 0, 0)").losesOnceFor("negative-weight", "13/20");
        extreme("1..4", ON_EDGE, "(1, -1/4, -1/4, 1/2, 0, 0)").losesOnceFor("negative-weight", "23/30");
        extreme("1..4", "(0, 0, 0, 0, 1, 0)", WITHIN).losesOnceFor("itself", "13/20");
        extreme("1..4", ON_EDGE, "(1/4, 1/4, 1/4, 1/4, 0, 0)").losesOnceFor("other-point", "13/20");
    }

    @Test
    void paddingNeverRaisesTheMarkForExtremePoints() {
        extreme("1..4").earns("3/10");
        extreme("1..4", ON_EDGE).earns("13/20");
        extreme("1..4", ON_EDGE, ON_EDGE).earns("13/20");
        extreme("1..4", ON_EDGE, WITHIN, "(0, 1/3, 2/3, 0, 0, 0)").earns("23/30");
        extreme("1..4", ON_EDGE, "P6 = " + WITHIN, "P6 = (P2 + P3)/2").earns("13/20");
        extreme("1..6").earns("0");
    }

    @Test
    void theWeightsOfTheRootsFollowTheDistances() {
        roots("(8, 8, 4)", "(1/4, 1/4, 1/2)").earnsFullMarks();
        roots("(8, 8, 2)", "(1/6, 1/6, 2/3)")
                .losesOnceFor("arithmetic", "33/40")
                .carries("weights");
        roots("(8, 8, 4)", "(2/5, 2/5, 1/5)").losesOnceFor("not-inverted", "17/30");
        roots("(8, 8, 4)", "(1/8, 1/8, 1/4)").losesOnceFor("wrong-total", "27/40");
        roots("(0, 0, 4)", "(1/4, 1/4, 1/2)").losesOnceFor("i-squared", "33/40");
        roots("(4, 4, 16)", "(4/9, 4/9, 1/9)").losesOnceFor("sign", "33/40").carries("weights");
        roots("(1, 1, 1)", "(1/3, 1/3, 1/3)").earns("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "caratheodory | " + SQUARE + ", weights: [1/2, 1/2, 0, 0] | nothing to reduce",
                "caratheodory | " + SQUARE + ", weights: [1, 1, 1, 1] | not convex",
                "membership | " + SQUARE + ", target: [1, 2, 3] | give 2 coordinates",
                "extreme | points: [[1, 2], [1, 2]] | given twice",
                "gauss-lucas | roots: [[0, 0], [4, 0]], critical: [1, 0] | not zero here"
            })
    void badDataIsRefusedWithItsMend(String task, String given, String mend) {
        assertThatThrownBy(() -> Marked.problem(spec(task, given)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(mend);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"P1 + P4 = P2 + P3", "P4 = -P1 + P2 + P3", "2P4 = 2P2 + 2P3 - 2P1", "0 = P1 - P2 - P3 + P4"})
    void bothSidesOfADependencyCount(String dependency) {
        reduce(dependency, "10 Q = 3 P2 + 4 P3 + 3 P4").earnsFullMarks();
        reduce("P2 = P1 - P2 - P3 + P4", "(0, 3/10, 2/5, 3/10)").hasOneWrong("not-a-dependency");
    }

    @Test
    void thePointThatWeightsNameIsChecked() {
        extreme("1..4", "2 P5 = P1 + P2", "2 P1 + P2 + P3 = 4 P6").earnsFullMarks();
        extreme("1..4", "\nP5 = (P1 + P2)/2\nP6 = " + WITHIN).earnsFullMarks();
        extreme("1..4", "P6 = (P1 + P2)/2", "P5 = " + WITHIN)
                .losesOnceFor("other-point", "33/40")
                .says("named wrongly");
        extreme("1..4", "P5 + P6 = P1 + P2", WITHIN).goesToReview();
        reduce("(1, -1, -1, 1)", "P1 = 3/10 P2 + 2/5 P3 + 3/10 P4").goesToReview();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(2.828, 2.828, 2)", "(2.83, 2.83, 2.00)", "(2.8, 2.8, 2)", "(2.828427124746, 2.828427124746, 2)"
            })
    void distancesThatAreNotSquaredCostOnce(String distances) {
        roots(distances, "(1/4, 1/4, 1/2)").losesOnceFor("not-squared", "33/40");
        roots(distances, "(0.293, 0.293, 0.414)")
                .losesOnceFor("not-squared", "33/40")
                .carries("weights");
    }

    @Test
    void weightsFromDistancesThatAreNotSquaredAreNamed() {
        roots("(8, 8, 4)", "(0.293, 0.293, 0.414)").losesOnceFor("not-squared", "27/40");
    }

    @Test
    void slipsInWeightsForAPointOfTheHullAreNamed() {
        member("[2, 1]", "inside: yes\nweights: (7/12, 1/12, 1/4, 0)").losesOnceFor("wrong-total", "13/20");
        member("[2, 1]", "inside: yes\nweights: (2/3, 1/12, 1/4, 0)").losesOnceFor("other-point", "13/20");
        member("[2, 1]", "inside: yes\nweights: (5/6, 0, 1/2, -1/3)").losesOnceFor("negative-weight", "1/2");
        member("[2, 1]", "inside: yes\nweights: (1/4, 1/4, 1/4, 1/4)").earns("1/5");
    }

    @Test
    void distancesMayShowTheirFormulaOrWorking() {
        roots("|c-z1|^2 = 8, |c-z2|² = 8, |z3 - c|^2 = 4", "(1/4, 1/4, 1/2)").earnsFullMarks();
        roots("4+4=8, 4+4=8, 4+0=4", "(1/4, 1/4, 1/2)").earnsFullMarks();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(2,1)·x <= 12", "(-2, -1)^T x >= -12", "x · (2, 1) - 12 = 0", "[2, 1] * (x, y) = 12.5"})
    void aPlaneMayBeADotProduct(String plane) {
        member("[5, 3]", "inside: no\nplane: " + plane).earnsFullMarks();
    }
}

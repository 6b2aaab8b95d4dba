package pivotlab.exercise.simplex;

import static pivotlab.exercise.simplex.SimplexMarkingTest.END;
import static pivotlab.exercise.simplex.SimplexMarkingTest.FIRST;
import static pivotlab.exercise.simplex.SimplexMarkingTest.SECOND;
import static pivotlab.exercise.simplex.SimplexMarkingTest.TABLEAU;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Weights;
import pivotlab.exercise.pivoting.PivotChecks;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.marking.Scheme;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Sheet;
import pivotlab.testing.Marked;

/** Problem S takes two pivots. These sheets make one, or carry a mistake that spoils a whole row. */
class ShortWorkTest {
    private static final String OBJECTIVE = "3/2 0 0 -5/2 0 -20";
    private static final String STOP = PivotChecks.optimal("(0, 4)", "20");

    @Test
    void aFakedEndingEarnsLessThanStopping() {
        Marked.of(TABLEAU, FIRST + STOP).losesOnceFor("stopped-early", "9/20");
        Marked.of(TABLEAU, FIRST.replace(OBJECTIVE, "-3/2 0 0 -5/2 0 -20") + STOP)
                .losesOnceFor("sign", "1/3");
        Marked.of(TABLEAU, FIRST.replace(OBJECTIVE, "-1 0 0 -1 0 -20") + STOP)
                .carries()
                .earns("7/80");
    }

    @Test
    void aLongWayRoundDoesNotPayForAFakedEnding() {
        String work = PivotChecks.step(
                        "x1 enters, w3 leaves", "0 1/2 1 0 -1/2 1; 0 3/2 0 1 -1/2 4; 1 1/2 0 0 1/2 4; 0 3 0 0 -2 -16")
                + PivotChecks.step("x2 enters, w1 leaves", "0 1 2 0 -1 2; 0 0 -3 1 1 1; 1 0 -1 0 1 3; 0 0 -6 0 1 -22")
                + PivotChecks.optimal("(3, 2)", "22");
        Marked.of(TABLEAU, work).losesOnceFor("stopped-early", "27/40");
        Marked.of(TABLEAU, work.replace("1 -22", "-1 -22")).losesOnceFor("sign", "67/120");
    }

    @Test
    void nothingFollowsFromTheFirstTableauCopiedBack() {
        String back = PivotChecks.step("w2 enters, x2 leaves", "1 1 1 0 0 5; 1 2 0 1 0 8; 2 1 0 0 1 8; 4 5 0 0 0 0");
        Marked.of(TABLEAU, FIRST + back + "x: (0, 0)\nvalue: 0").carries().earns("7/20");
    }

    @Test
    void aWrongMultiplierIsOneSlip() {
        Marked.of(TABLEAU, FIRST.replace(OBJECTIVE, "2 0 0 -2 0 -16") + SECOND + END)
                .losesOnceFor("arithmetic", "53/60")
                .says("wrong multiple");
    }

    @Test
    void aRowThatIsAllWrongIsNoSlipButPivotsFromItAreWork() {
        String first = FIRST.replace(OBJECTIVE, "2 0 0 -7 0 -11");
        Marked.of(TABLEAU, first + SECOND.replace("-3 -1 0 -23", "-4 -5 0 -15") + END.replace("23", "15"))
                .losesOnceFor("unexplained", "59/80")
                .carries("tableau", "value");
    }

    @Test
    void aPointThatIsNotDividedByDIsOneMistakeWithItsValue() {
        String spec = "type: simplex\nnotation: integer\ngiven:\n  lp: max 3 x1 + x2 + 1; 2 x1 + x2 <= 5; x >= 0";
        String work = PivotChecks.step("x1 enters, w1 leaves", "2 1 1 0 5; 0 1 3 2 17");
        Marked.of(spec, work + PivotChecks.optimal("(5, 0)", "17")).losesOnceFor("undivided", "19/20");
        Marked.of(spec, work + PivotChecks.optimal("(5/2, 0)", "17")).losesOnceFor("undivided", "19/20");
    }

    @Test
    void aCourseSetsThePriceOfASlip() {
        Prices prices = new Prices(new TreeMap<>(Map.of(Price.PIVOT_SLIP, Rational.HALF)));
        String sheet = "[1]\n" + FIRST.replace("-20", "-21") + SECOND + END;
        new Marked(Assessment.of(
                        Marked.problem(TABLEAU),
                        Sheet.parse(sheet).sections().get(1),
                        new Scheme(Weights.USUAL, Decimals.USUAL, prices)))
                .losesOnceFor("arithmetic", "33/40");
    }
}

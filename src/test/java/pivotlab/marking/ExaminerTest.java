package pivotlab.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.answer.Slot;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.Weights;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Sheet;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;

/** A made-up type: a vector (4, 7, 9) as the work, and its sum as the conclusion. */
class ExaminerTest {
    private static final Slot<List<Numeral>> X = Slot.vector(Key.line("x"), Variable.numbered("x", 3));
    private static final Slot<Numeral> SUM = Slot.number(Key.line("sum"));
    private static final Slot<Boolean> EVEN = YesOrNo.slot(Key.line("even"), "even");
    private static final Vector TRUTH = Given.vector("4 7 9");
    private static final Fault DOUBLED = Fault.of(new Mistake("doubled"), "shared.wrong");

    private record Sums(UnaryOperator<Check<Vector>> onX, UnaryOperator<Check<Rational>> onSum) implements Problem {
        @Override
        public List<Slot<?>> slots() {
            return List.of(X, SUM, EVEN);
        }

        @Override
        public Marks mark(Marking marking) {
            Checked<Vector> x = onX.apply(marking.check().vector(X).is(TRUTH)).mark();
            Checked<?> conclusion = marking.has(EVEN.key())
                    ? marking.check().claim(EVEN).is(true).restsOn(x).mark()
                    : onSum.apply(marking.check().number(SUM).is(TRUTH.sum()))
                            .followsFrom(x, Vector::sum)
                            .mark();
            return Checked.marks(List.of(x), List.of(conclusion));
        }

        @Override
        public Node.Mapping options() {
            return Node.mapping();
        }

        @Override
        public Node.Mapping given() {
            return Node.mapping();
        }

        @Override
        public Record statement() {
            return this;
        }

        @Override
        public Record solution() {
            return this;
        }

        @Override
        public List<ModelEntry> modelAnswer() {
            return List.of(ModelEntry.of(X.key(), TRUTH), ModelEntry.of(SUM.key(), TRUTH.sum()));
        }
    }

    private static Marked mark(UnaryOperator<Check<Vector>> onX, String sheet) {
        return Marked.of(new Sums(onX, check -> check), sheet, Decimals.USUAL);
    }

    private static Marked mark(String sheet) {
        return mark(check -> check, sheet);
    }

    private static Rational share(String sheet, Weights weights, Map<Price, Rational> prices) {
        Scheme scheme = new Scheme(weights, Decimals.USUAL, new Prices(new TreeMap<>(prices)));
        List<Line> lines = Sheet.parse("[1]\n" + sheet).sections().get(1);
        return Assessment.of(new Sums(check -> check, check -> check), lines, scheme)
                .share();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4, 8, 9    | 21  | arithmetic
            4, -7, 9   | 6   | sign
            -4, -7, -9 | -20 | sign
            """)
    void aSlipKeepsHalfOfItsEntryAndIsCarried(String x, String sum, String code) {
        mark("x: " + x + "\nsum: " + sum).losesOnceFor(code, "13/20").carries("sum");
    }

    @Test
    void exchangedEntriesAreNamed() {
        mark("x: 7, 4, 9\nsum: 20").losesOnceFor("swapped", "13/20").says("Entry 1 and entry 2");
    }

    @Test
    void nothingFollowsFromAnUnexplainedEntry() {
        mark("x: 5, 8, 9\nsum: 22").earns("0").says("This is wrong.");
        mark("x: 5, 8, 9\nsum: 20").losesOnceFor("unexplained", "3/10");
    }

    @Test
    void aWrongLastNumberIsASlipOnlyAfterRightWork() {
        mark("x: 4, 7, 9\nsum: 19").losesOnceFor("arithmetic", "17/20");
        mark("x: 4, 7, 9\nsum: 0").losesOnceFor("arithmetic", "7/10");
        mark("sum: 19").earns("0");
    }

    @Test
    void aTrivialValueIsNeverNear() {
        mark(check -> check.nearIf(any -> true), "x: 1, 1, 1\nsum: 3").earns("0");
        mark(check -> check.trivialIf(Given.vector("4 7 0")::equals), "x: 4, 7, 0\nsum: 11")
                .earns("0");
    }

    @Test
    void aMistakeIsNamedOnlyIfReplayingItGivesTheEntry() {
        UnaryOperator<Check<Vector>> doubling = check -> check.slipBy(DOUBLED, x -> x.add(x));
        mark(doubling, "x: 8, 14, 18\nsum: 40").losesOnceFor("doubled", "13/20").carries("sum");
        mark(doubling, "x: 8, 14, 19\nsum: 41").earns("0");
    }

    @Test
    void afterAnotherWayOfWritingTheWorkGoesOnFromTheTrueValue() {
        UnaryOperator<Check<Vector>> doubling = check -> check.miswritten(DOUBLED, x -> x.add(x));
        mark(doubling, "x: 8, 14, 18\nsum: 20").losesOnceFor("doubled", "13/20").carries();
        mark(doubling, "x: 8, 14, 18\nsum: 40").earns("7/20");
    }

    @Test
    void aWrongMethodKeepsLessThanASlip() {
        mark(check -> check.wrongMethod(DOUBLED, TRUTH.add(TRUTH)), "x: 8, 14, 18\nsum: 40")
                .losesOnceFor("doubled", "8/15");
    }

    @Test
    void aWrongMethodIsOneFindingButEachEntryPays() {
        Sums both = new Sums(
                check -> check.wrongMethod(DOUBLED, TRUTH.add(TRUTH)),
                check -> check.wrongMethod(DOUBLED, Rational.of(99)));
        Marked.of(both, "x: 8, 14, 18\nsum: 99", Decimals.USUAL).losesOnceFor("doubled", "1/3");
    }

    @Test
    void aNearMissThatChanceCouldGiveLeavesHalfAtMost() {
        UnaryOperator<Check<Vector>> doubtful = check -> check.doubtfulIf(any -> true);
        Marked limited = mark(doubtful, "x: 4, 8, 9\nsum: 21").earns("1/2");
        assertThat(limited.assessment().notes())
                .singleElement()
                .matches(note -> note.says().is("shared.limited"));
        mark(doubtful, "x: 4, 7, 9\nsum: 20").earnsFullMarks();
    }

    @Test
    void aBareClaimEarnsAFifthWhateverTheWeights() {
        mark("even: yes").earns("1/5");
        mark("x: 1, 2, 3\neven: yes").earns("1/5");
        mark("x: 4, 8, 9\neven: yes").earns("13/20");
        assertThat(share("even: yes", new Weights(Rational.ZERO), Map.of())).isEqualTo(Rational.of(1, 5));
        assertThat(share("even: yes", new Weights(Rational.of(9, 10)), Map.of()))
                .isEqualTo(Rational.of(1, 10));
    }

    @Test
    void aSlipThatEarnsNothingIsStillCarried() {
        assertThat(share("x: 4, 8, 9\nsum: 21", Weights.USUAL, Map.of(Price.SLIP, Rational.ZERO)))
                .isEqualTo(Rational.of(3, 10));
        assertThat(share("x: 4, 8, 9\nsum: 21", Weights.USUAL, Map.of(Price.SLIP, Rational.of(4, 5))))
                .isEqualTo(Rational.of(86, 100));
    }
}

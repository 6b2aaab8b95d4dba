package pivotlab.exercise.sensitivity;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** The vectors that a student reads off an optimal state, and the ways to misread it. */
record StateReadings(Optimum optimum) {
    static final Key PRICES = Key.line("y", "prices", "shadow prices", "dual", "duals", "multipliers");
    static final Slot<Numeral> VALUE =
            Slot.number(Key.line("value", "z", "new value", "optimal value", "objective", "new optimum"));

    static final Mistake NOT_DIVIDED = new Mistake("not-divided");
    static final Mistake WRONG_LINE = new Mistake("wrong-line");
    static final Fault ONLY_THE_CHANGE = Fault.of(new Mistake("change-for-value"), "sensitivity.change-for-value");

    static Slot<List<Numeral>> prices(Optimum optimum) {
        return Slot.vector(PRICES, Variable.numbered("y", optimum.program().height()));
    }

    /** At a degenerate optimum there are other optimal duals, and each is right. */
    Checked<Vector> markPrices(Marking marking) {
        LinearProgram dual = optimum.program().dual();
        Check<Vector> prices = check(marking.check().vector(prices(optimum), dual.variables()), optimum.prices())
                .validIf(y -> dual.isFeasible(y)
                        && dual.objective().valueAt(y).equals(optimum.state().value()))
                .wrongMethod(Fault.of(WRONG_LINE, "sensitivity.values-for-prices"), optimum.basicValues())
                .trivialIf(optimum.program().rightSides()::equals)
                .trivialIf(optimum.program().costs()::equals)
                .hint(Message.of("sensitivity.how-prices"));
        return prices.slipIf(Fault.of(WRONG_LINE, "sensitivity.row-for-prices"), this::isRow)
                .mark();
    }

    /** Whether it is a row of the state, under the nonbasic variables or the slacks, with either sign. */
    boolean isRow(Vector line) {
        Tableau state = optimum.state();
        List<Integer> nonbasic = state.nonbasic();
        Stream<Vector> rows = IntStream.range(0, state.height())
                .mapToObj(i -> Vector.of(nonbasic.size(), k -> state.cells().get(i, nonbasic.get(k))));
        return Stream.concat(rows, optimum.inverse().rows().stream())
                .anyMatch(row -> row.equals(line) || row.negate().equals(line));
    }

    /** Whether it is the column of a nonbasic variable, with either sign. */
    boolean isColumn(Vector line) {
        Tableau state = optimum.state();
        return state.nonbasic().stream()
                .map(j -> Vector.of(state.height(), i -> state.cells().get(i, j)))
                .anyMatch(column -> column.equals(line) || column.negate().equals(line));
    }

    /** A line with only one entry is that of a basic variable, and copying it takes no work. */
    Check<Vector> check(Check<Vector> check, Vector truth) {
        check.is(truth)
                .trivialIf(line -> line.countNonzero() == 1 && line.sum().abs().equals(Rational.ONE));
        return optimum.notation() == Notation.INTEGER
                ? check.slip(
                        Fault.of(NOT_DIVIDED, "sensitivity.not-divided"),
                        truth.scale(optimum.state().determinant()))
                : check;
    }
}

package pivotlab.exercise.sensitivity;

import java.util.List;
import java.util.function.IntFunction;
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
        return check(marking.check().vector(prices(optimum), dual.variables()), optimum.prices())
                .validIf(y -> dual.isFeasible(y)
                        && dual.objective().valueAt(y).equals(optimum.state().value()))
                .wrongMethod(Fault.of(WRONG_LINE, "sensitivity.values-for-prices"), optimum.basicValues())
                .wrongMethodIf(Fault.of(WRONG_LINE, "sensitivity.objective-for-prices"), this::isObjectiveRow)
                .trivialIf(optimum.program().rightSides()::equals)
                .trivialIf(optimum.program().costs()::equals)
                .hint(Message.of("sensitivity.how-prices"))
                .wrongMethodIf(Fault.of(WRONG_LINE, "sensitivity.row-for-prices"), this::isRow)
                .mark();
    }

    /** Whether it is a constraint's row, under the nonbasic variables or the slacks. */
    boolean isRow(Vector line) {
        Stream<Vector> rows = IntStream.range(0, optimum.state().height())
                .mapToObj(i -> underNonbasic(j -> optimum.state().cells().get(i, j)));
        return isAmong(Stream.concat(rows, optimum.inverse().rows().stream()), line);
    }

    /** Whether it is the column of a nonbasic variable. */
    boolean isColumn(Vector line) {
        Tableau state = optimum.state();
        return isAmong(
                state.nonbasic().stream().map(j -> state.cells().column(j).slice(0, state.height())), line);
    }

    /** Where only slacks are nonbasic, their row is the right one to read. */
    private boolean isObjectiveRow(Vector line) {
        return optimum.state().nonbasic().get(0) < optimum.program().width()
                && isAmong(Stream.of(underNonbasic(optimum.state()::reducedCost)), line);
    }

    private Vector underNonbasic(IntFunction<Rational> entry) {
        return new Vector(optimum.state().nonbasic().stream().map(entry::apply).toList());
    }

    /** A dictionary and a tableau show a line with opposite signs. */
    private static boolean isAmong(Stream<Vector> lines, Vector line) {
        return lines.anyMatch(each -> each.equals(line) || each.negate().equals(line));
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

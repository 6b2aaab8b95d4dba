package pivotlab.exercise.sensitivity;

import java.util.List;
import pivotlab.answer.Slot;
import pivotlab.answer.Vectors;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Variable;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.YesOrNo;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** Asks whether a new variable, with this column and this cost, would enter the optimal basis. */
record ColumnProblem(Optimum optimum, Vector column, Rational cost) implements Problem {
    static final Key REDUCED_COST = Key.line("reduced-cost", "reduced profit", "net profit");
    static final Key COLUMN = Key.line("column", "new column", "tableau column", "d");
    static final Key ENTERS = Key.line("enters", "enter", "conclusion");

    /** What the handout shows. */
    record Statement(Task task, Optimum.Shown optimum, List<Variable> multipliers, Vector column, Rational cost) {}

    /** The worked solution; {@code worth} prices the column, and {@code column} is it in the optimal state. */
    record Solution(Vector y, Rational worth, Rational reducedCost, Matrix inverse, Vector column, boolean enters) {}

    Rational reducedCost() {
        return reducedCostAt(optimum.prices());
    }

    boolean enters() {
        return reducedCost().signum() > 0;
    }

    @Override
    public Node.Mapping options() {
        return optimum.options(Task.COLUMN);
    }

    @Override
    public Node.Mapping given() {
        return optimum.given().with("column", Node.of(column)).with("cost", Node.of(cost));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(
                StateReadings.prices(optimum), Slot.number(REDUCED_COST), inState(), YesOrNo.slot(ENTERS, "enters"));
    }

    @Override
    public Statement statement() {
        return new Statement(Task.COLUMN, optimum.shown(), Variable.numbered("y", column.size()), column, cost);
    }

    @Override
    public Solution solution() {
        Vector y = optimum.prices();
        return new Solution(y, y.dot(column), reducedCost(), optimum.inverse(), updated(), enters());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(StateReadings.PRICES, optimum.prices()),
                ModelEntry.of(REDUCED_COST, reducedCost()),
                ModelEntry.of(COLUMN, updated()),
                ModelEntry.of(ENTERS, enters() ? "yes" : "no"));
    }

    @Override
    public Marks mark(Marking marking) {
        Checked<Vector> prices = new StateReadings(optimum).markPrices(marking);
        Checked<Rational> priced = marking.check()
                .number(Slot.number(REDUCED_COST))
                .is(reducedCost())
                .followsFrom(prices, this::reducedCostAt)
                .slipBy(Fault.of(Mistake.SIGN, "sensitivity.worth-less-cost"), Rational::negate)
                .hint(Message.of("sensitivity.how-reduced-cost"))
                .mark();
        Checked<Vector> updated = new StateReadings(optimum)
                .check(marking.check().vector(inState(), optimum.shown().basic()), updated())
                .slip(
                        Fault.of(Mistake.TRANSPOSED, "sensitivity.inverse-transposed"),
                        optimum.inverse().transpose().times(column))
                .trivialIf(column::equals)
                .hint(Message.of("sensitivity.how-column"))
                .mark();
        Message fact = enters() ? Message.of("sensitivity.enters") : Message.of("sensitivity.stays-out");
        Checked<Boolean> conclusion = marking.check()
                .claim(YesOrNo.slot(ENTERS, "enters"))
                .is(enters())
                .followsFrom(priced, own -> own.signum() > 0)
                .praise(fact)
                .correction(fact)
                .hint(Message.of("sensitivity.how-enters"))
                .mark();
        return Checked.marks(List.of(prices, priced, updated), List.of(conclusion));
    }

    private Rational reducedCostAt(Vector prices) {
        return cost.subtract(prices.dot(column));
    }

    private Vector updated() {
        return optimum.inverse().times(column);
    }

    private Slot<List<Numeral>> inState() {
        return new Slot<>(
                COLUMN,
                Vectors.of(optimum.names(optimum.state().basis()), column.size())
                        .entries());
    }
}

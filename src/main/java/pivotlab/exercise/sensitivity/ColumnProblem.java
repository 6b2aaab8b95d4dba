package pivotlab.exercise.sensitivity;

import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
import pivotlab.answer.Vectors;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.ProvedClaim;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** Asks whether a new variable, with this column and this cost, would enter the optimal basis. */
record ColumnProblem(Optimum optimum, Vector column, Rational cost) implements Problem {
    static final Key REDUCED_COST = Key.line("reduced-cost", "reduced profit", "net profit");
    static final Key COLUMN = Key.line("column", "new column", "tableau column", "d");
    static final Key ENTERS = Key.line("enters", "enter", "conclusion");

    /** Of the conclusions' 30%, this leaves the 20% that a bare yes or no may earn. */
    private static final Rational UNSUPPORTED_SHARE = Rational.of(2, 3);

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
                VectorMarker.prices(optimum),
                Slot.number(REDUCED_COST),
                inState(),
                ProvedClaim.claim(ENTERS, "enters"));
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
                ModelEntry.of(VectorMarker.PRICES, optimum.prices()),
                ModelEntry.of(REDUCED_COST, reducedCost()),
                ModelEntry.of(COLUMN, updated()),
                ModelEntry.of(ENTERS, enters() ? "yes" : "no"));
    }

    @Override
    public Marks mark(Marking marking) {
        VectorMarker vectors = new VectorMarker(optimum, marking);
        VectorMarker.Result prices = vectors.prices();
        Rational priced =
                marking.number(REDUCED_COST, "The reduced cost", reducedCost(), prices.carried(this::reducedCostAt));
        // Right prices show that even a wrong reduced cost was worked for. Reading a readable entry again records
        // nothing.
        boolean worked = !priced.isZero()
                || (prices.credit().equals(Rational.ONE) && marking.has(REDUCED_COST) && !marking.hasUnreadable());
        Optional<Boolean> implied = !worked
                ? Optional.empty()
                : marking.single(Slot.number(REDUCED_COST))
                        .map(answer -> answer.value().value().signum() > 0);
        VectorMarker.Result updated = vectors.vector(
                inState(),
                optimum.names(optimum.state().basis()),
                updated(),
                "Multiply the new column by the basis inverse, which stands in the slack columns.");
        Rational conclusion =
                marking.credit(ProvedClaim.claim(ENTERS, "enters"), typed -> judgeConclusion(typed, implied));
        Marks marks = new Marks(
                Marks.mean(List.of(prices.credit(), priced, updated.credit())),
                !worked ? conclusion.min(UNSUPPORTED_SHARE) : conclusion);
        return marks.work().isZero() ? marks.asBareAnswer() : marks;
    }

    private Judgement judgeConclusion(boolean claimed, Optional<Boolean> implied) {
        String truth = enters() ? "The new variable would enter." : "The new variable would not enter.";
        if (claimed == enters()) {
            return Judgement.correct(
                    truth + (implied.isPresent() ? "" : " Without its reduced cost to show it, this earns less."));
        }
        if (implied.equals(Optional.of(claimed))) {
            return Judgement.followThrough("This is what your own reduced cost shows.")
                    .withCorrection(truth);
        }
        return Judgement.wrong(
                        Mistake.CONCLUSION,
                        "A variable would enter exactly when its objective coefficient is more than its column is "
                                + "worth at the shadow prices.")
                .withCorrection(truth);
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

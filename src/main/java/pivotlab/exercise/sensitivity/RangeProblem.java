package pivotlab.exercise.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedRange;
import pivotlab.answer.Vectors;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Expression;
import pivotlab.lp.Relation;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** Asks for the range of a right side or a cost, and for the optimum when it has the value {@code changedTo}. */
record RangeProblem(Ranging ranging, Rational changedTo) implements Problem {
    static final Key RATES = Key.line("rates", "rate", "direction", "rates of change");
    static final Slot<TypedRange> RANGE = new Slot<>(Key.line("range", "interval", "allowable range"), Shapes.range());

    /**
     * What the handout shows.
     *
     * @param symbol the name of the number that changes, such as b1
     * @param number its constraint or variable, counted from 1
     * @param variable the variable whose cost it is, or the slack of its constraint
     * @param watched the variables that the rates belong to
     */
    record Statement(
            Task task,
            Optimum.Shown optimum,
            Variable symbol,
            int number,
            Variable variable,
            Rational current,
            Rational changedTo,
            List<Variable> watched) {}

    /** A value or a reduced cost in terms of t, and the bound that it sets on t, if it moves. */
    record Limit(Variable variable, Expression expression, Optional<Relation> relation, Optional<Rational> bound) {}

    /** The worked solution; {@code steps} is the range of t, and {@code step} the t of the last part. */
    record Solution(
            boolean basic,
            Vector rates,
            List<Limit> limits,
            Interval steps,
            Interval range,
            Rational optimum,
            Rational slope,
            Rational step,
            Rational value) {}

    @Override
    public Node.Mapping options() {
        return ranging.optimum().options(ranging.task());
    }

    @Override
    public Node.Mapping given() {
        Node.Mapping given = ranging.optimum().given();
        Node.Mapping named = ranging.task() == Task.COST
                ? given.with("variable", Node.of(ranging.variable().name()))
                : given.with("constraint", Node.of(ranging.index() + 1));
        return named.with("changed-to", Node.of(changedTo));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(rates(ranging), RANGE, StateReadings.VALUE);
    }

    @Override
    public Statement statement() {
        return new Statement(
                ranging.task(),
                ranging.optimum().shown(),
                new Variable((ranging.task() == Task.COST ? "c" : "b") + (ranging.index() + 1)),
                ranging.index() + 1,
                ranging.variable(),
                ranging.current(),
                changedTo,
                ranging.optimum().named(ranging.watched()));
    }

    @Override
    public Solution solution() {
        Tableau state = ranging.optimum().state();
        Vector values = ranging.values();
        Vector rates = ranging.rates();
        List<Variable> watched = ranging.optimum().named(ranging.watched());
        List<Limit> limits = new ArrayList<>();
        for (int k = 0; k < watched.size(); k++) {
            Interval alone = ranging.steps(Vector.zero(rates.size()).with(k, rates.get(k)));
            Optional<Rational> bound = alone.low().or(alone::high);
            limits.add(new Limit(
                    watched.get(k),
                    new Expression(List.of(new Variable("t")), Vector.of(rates.get(k)), values.get(k)),
                    bound.map(end -> alone.low().isPresent() ? Relation.AT_LEAST : Relation.AT_MOST),
                    bound));
        }
        return new Solution(
                state.isBasic(state.variables().indexOf(ranging.variable())),
                rates,
                limits,
                ranging.steps(rates),
                ranging.range(),
                state.value(),
                ranging.slope(),
                changedTo.subtract(ranging.current()),
                valueWith(ranging.slope()));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(RATES, ranging.rates()),
                ModelEntry.of(RANGE.key(), ranging.range()),
                ModelEntry.of(StateReadings.VALUE.key(), valueWith(ranging.slope())));
    }

    @Override
    public Marks mark(Marking marking) {
        return new RangeMarker(this, ranging).mark(marking);
    }

    Rational valueWith(Rational slope) {
        return ranging.optimum().state().value().add(slope.multiply(changedTo.subtract(ranging.current())));
    }

    /** The rates may stand within the numbers that they move, and that of z may follow as working. */
    static Slot<List<Numeral>> rates(Ranging ranging) {
        Names names = ranging.optimum().names(ranging.watched()).plus(new Variable("z"));
        return new Slot<>(
                RATES,
                Vectors.of(names, ranging.watched().size())
                        .orRatesOf(ranging.values())
                        .onlyByNameBeyond()
                        .entries());
    }
}

package pivotlab.exercise.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Expression;
import pivotlab.lp.Relation;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;

/** Asks for the range of a right side or a cost, and for the optimum when it has the value {@code changedTo}. */
record RangeProblem(Ranging ranging, Rational changedTo) implements Problem {
    static final Key RATES = Key.line("rates", "rate", "direction", "rates of change");
    static final Key RANGE = Key.line("range", "interval", "allowable range");
    static final Mistake RANGE_OF_CHANGE = new Mistake("range-of-change");
    static final Mistake RANGE_END = new Mistake("range-end");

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
                ? given.with("variable", Node.of(variable().name()))
                : given.with("constraint", Node.of(ranging.index() + 1));
        return named.with("changed-to", Node.of(changedTo));
    }

    @Override
    public List<Key> keys() {
        return List.of(RATES, RANGE, Readings.VALUE);
    }

    @Override
    public Statement statement() {
        return new Statement(
                ranging.task(),
                ranging.optimum().shown(),
                new Variable((ranging.task() == Task.COST ? "c" : "b") + (ranging.index() + 1)),
                ranging.index() + 1,
                variable(),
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
                state.isBasic(state.variables().indexOf(variable())),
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
                ModelEntry.of(RANGE, ranging.range()),
                ModelEntry.of(Readings.VALUE, valueWith(ranging.slope())));
    }

    @Override
    public Marks mark(Marking marking) {
        Optimum optimum = ranging.optimum();
        boolean ofCost = ranging.task() == Task.COST;
        Readings.Result rates = new Readings(optimum, marking)
                .vector(
                        RATES,
                        optimum.names(ranging.watched()),
                        ranging.rates(),
                        ofCost
                                ? "The objective gains t times " + variable()
                                        + ": write that in the nonbasic variables."
                                : "The basic variables move by the column of the basis inverse that belongs to "
                                        + variable() + ".");
        Rational range = Rational.ZERO;
        Optional<Answer<TypedRange>> typed = marking.single(RANGE, TypedRange::read);
        if (typed.isPresent()) {
            Judgement judgement = judgeRange(typed.get().value(), rates.carried(ranging::steps), marking.decimals());
            range = marking.record(typed.get().entry(), judgement).credit();
        }
        List<Rational> carried = ofCost
                ? List.of()
                : rates.carried(own -> valueWith(optimum.basicCosts().dot(own)));
        Rational value = marking.number(Readings.VALUE, "The new optimal value", valueWith(ranging.slope()), carried);
        return new Marks(Marks.mean(List.of(rates.credit(), range)), value);
    }

    private Judgement judgeRange(TypedRange typed, List<Interval> ownSteps, Decimals decimals) {
        Rational offset = typed.ofChange() ? Rational.ZERO : ranging.current();
        Interval steps = ranging.steps(ranging.rates());
        if (typed.is(steps.shift(offset), decimals::accepts)) {
            return Judgement.correct("The basis stays optimal over exactly this range.");
        }
        String correction = "The range is " + ranging.range() + ".";
        if (ownSteps.stream().anyMatch(own -> typed.is(own.shift(offset), decimals::accepts))) {
            return Judgement.followThrough("This range follows from your own rates.")
                    .withCorrection(correction);
        }
        List<Interval> targets =
                Stream.concat(Stream.of(steps), ownSteps.stream()).toList();
        for (Interval target : targets) {
            Optional<Judgement> slip = nearMiss(typed, target, offset, decimals);
            if (slip.isPresent()) {
                return slip.get().withCorrection(correction);
            }
        }
        return Judgement.wrong(RANGE_END, "This is not the range. " + method()).withCorrection(correction);
    }

    private Optional<Judgement> nearMiss(TypedRange typed, Interval steps, Rational offset, Decimals decimals) {
        Interval range = steps.shift(offset);
        if (typed.is(range, Decimals::isRough)) {
            return Optional.of(Judgement.rounded("An end of the range is", decimals));
        }
        if (typed.is(steps, decimals::accepts)) {
            return Optional.of(Judgement.slip(
                    RANGE_OF_CHANGE,
                    "This is how far " + statement().symbol() + " may change. Add its present value to each end."));
        }
        if (typed.is(steps.negate().shift(offset), decimals::accepts)) {
            return Optional.of(Judgement.slip(
                    Mistake.SIGN, "The allowed increase and the allowed decrease have changed places. " + method()));
        }
        // That one end has no limit is too easy a guess to make a near miss.
        boolean lowRight = range.low().isPresent() && TypedRange.matches(typed.low(), range.low(), decimals::accepts);
        boolean highRight =
                range.high().isPresent() && TypedRange.matches(typed.high(), range.high(), decimals::accepts);
        if (lowRight || highRight) {
            return Optional.of(
                    Judgement.slip(RANGE_END, "The " + (lowRight ? "upper" : "lower") + " end is wrong. " + method()));
        }
        return Optional.empty();
    }

    private String method() {
        return (ranging.task() == Task.COST
                        ? "Every reduced cost must stay at most 0"
                        : "Every basic variable must stay at least 0")
                + ", and on each side the tightest limit counts.";
    }

    private Variable variable() {
        int offset =
                ranging.task() == Task.COST ? 0 : ranging.optimum().program().width();
        return ranging.optimum().state().variables().get(offset + ranging.index());
    }

    private Rational valueWith(Rational slope) {
        return ranging.optimum().state().value().add(slope.multiply(changedTo.subtract(ranging.current())));
    }
}

package pivotlab.exercise.revised;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Price;
import pivotlab.math.Rational;
import pivotlab.messages.Message;

/** Marks the coefficient and the exponent as the work, and the period and its cost as the conclusions. */
record PeriodMarker(PeriodProblem problem, PeriodProblem.Solution key, Marking marking) {
    static final Mistake ONE_TERM = new Mistake("one-term");
    private static final Fault NO_ROOT = Fault.of(new Mistake("no-root"), "revised.no-root");
    private static final Fault INVERTED = Fault.of(new Mistake("inverted"), "revised.inverted");

    Marks mark() {
        Checked<Rational> coefficient = markCoefficient();
        Checked<Rational> exponent = markExponent(coefficient);
        // Both come from one equation, so either one that is right shows that the other was worked for.
        Checked<Rational> k = coefficient.followedIf(own -> exponent.isRight() && !isGuess(own));
        Checked<Rational> e = exponent.followedIf(own -> coefficient.isRight() && !isGuess(own));
        if (k.isEvidence() && !coefficient.isEvidence() && isGuess(key.exponent())) {
            marking.limitTo(Price.DOUBTFUL_SLIP);
        }
        Optional<Rational> wholePart = wholePartIfInexact(k, e);
        Checked<Rational> period =
                markPeriod(k, e, wholePart).followedIf(own -> k.isEvidence() && e.isEvidence() && !isGuess(own));
        return Checked.marks(List.of(k, e), List.of(period, markCost(period, wholePart)));
    }

    private Checked<Rational> markCoefficient() {
        return marking.check()
                .number(Slot.number(PeriodProblem.COEFFICIENT))
                .is(key.coefficient())
                .slip(NO_ROOT, key.ratio())
                .slipBy(INVERTED, Rational::reciprocal)
                .hint(Message.of("revised.how-period"))
                .mark();
    }

    private Checked<Rational> markExponent(Checked<Rational> coefficient) {
        Rational half = problem.alpha().multiply(Rational.HALF);
        return marking.check()
                .number(Slot.number(PeriodProblem.EXPONENT))
                .is(key.exponent())
                .trivialIf(own -> isGuess(own) && own.signum() >= 0 && !coefficient.isEvidence())
                .slip(NO_ROOT, key.twice())
                .slipBy(INVERTED, Rational::negate)
                .slip(Fault.of(ONE_TERM, "revised.factor-m"), half)
                .slip(Fault.of(Mistake.SIGN, "revised.powers-added"), half.add(Rational.HALF))
                .hint(Message.of("revised.how-period"))
                .mark();
    }

    /** A slip may make k or the period irrational. Any rounding is then fair, between the whole numbers beside it. */
    private Optional<Rational> wholePartIfInexact(Checked<Rational> k, Checked<Rational> e) {
        Rational exponent = e.ownOr(key.exponent());
        boolean isRounded = !k.isRight()
                && k.isEvidence()
                && marking.peek(Slot.number(PeriodProblem.COEFFICIENT))
                        .filter(typed -> typed.places() > 0)
                        .isPresent();
        return isRounded || PeriodProblem.power(problem.m(), exponent).isEmpty()
                ? problem.wholePeriod(k.ownOr(key.coefficient()), exponent)
                : Optional.empty();
    }

    private Checked<Rational> markPeriod(Checked<Rational> k, Checked<Rational> e, Optional<Rational> wholePart) {
        Check<Rational> check = marking.check()
                .number(Slot.number(PeriodProblem.PERIOD))
                .is(key.period())
                .restsOn(k, e)
                .trivialIf(problem::isStated)
                .hint(Message.of("revised.how-best-period"));
        if (k.isEvidence() && e.isEvidence()) {
            PeriodProblem.power(problem.m(), e.ownOr(key.exponent()))
                    .ifPresent(power -> check.carried(k.ownOr(key.coefficient()).multiply(power)));
            wholePart.ifPresent(whole -> check.carriedIf(own -> isBetween(own, whole, UnaryOperator.identity())));
        }
        return check.mark();
    }

    private Checked<Rational> markCost(Checked<Rational> period, Optional<Rational> wholePart) {
        Rational s = period.own().filter(own -> own.signum() > 0).orElse(key.period());
        Fault oneTerm = Fault.of(ONE_TERM, "revised.one-term");
        Check<Rational> check = marking.check()
                .number(Slot.number(PeriodProblem.COST))
                .is(key.cost())
                .restsOn(period)
                .trivialIf(own -> problem.isStated(own) || own.equals(s))
                .slip(oneTerm, problem.updatingAt(s))
                .slip(oneTerm, problem.costAt(s).subtract(problem.updatingAt(s)))
                .hint(Message.of("revised.how-cost"));
        // The two terms are equal at the best period, so a student may double one of them.
        List<UnaryOperator<Rational>> ways =
                List.of(problem::costAt, own -> problem.updatingAt(own).multiply(Rational.of(2)));
        for (UnaryOperator<Rational> way : ways) {
            check.carried(way.apply(s));
            wholePart
                    .filter(whole -> period.isSound() && !period.isRight())
                    .ifPresent(whole -> check.carriedIf(own -> isBetween(own, whole, way)));
        }
        return check.mark();
    }

    private boolean isGuess(Rational number) {
        return number.signum() <= 0 || problem.isStated(number);
    }

    /** Whether a number lies between what a whole period gives and what the next one does. */
    private static boolean isBetween(Rational number, Rational whole, UnaryOperator<Rational> way) {
        Rational one = way.apply(whole);
        Rational other = way.apply(whole.add(Rational.ONE));
        return !number.isLessThan(one.min(other)) && !one.max(other).isLessThan(number);
    }
}

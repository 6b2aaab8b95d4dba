package pivotlab.exercise.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import pivotlab.answer.TypedRange;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Marks the rates and the range as the work, and the new optimal value as the conclusion. */
record RangeMarker(RangeProblem problem, Ranging ranging) {
    static final Mistake RANGE_OF_CHANGE = new Mistake("range-of-change");
    static final Mistake RANGE_END = new Mistake("range-end");

    Marks mark(Marking marking) {
        Optimum optimum = ranging.optimum();
        boolean ofCost = ranging.task() == Task.COST;
        VectorMarker.Result rates = new VectorMarker(optimum, marking)
                .rates(
                        ranging,
                        ofCost
                                ? "The objective gains t times " + problem.variable()
                                        + ": write that in the nonbasic variables."
                                : "The basic variables move by the column of the basis inverse that belongs to "
                                        + problem.variable() + ".");
        Rational range = Rational.ZERO;
        Optional<Answer<TypedRange>> typed = marking.single(RangeProblem.RANGE);
        if (typed.isPresent()) {
            Judgement judgement = judgeRange(typed.get().value(), rates.carried(ranging::steps), marking.decimals());
            range = marking.record(typed.get().entry(), judgement).credit();
        }
        List<Rational> carried = ofCost
                ? List.of()
                : rates.carried(own -> problem.valueWith(optimum.basicCosts().dot(own)));
        return new Marks(Marks.mean(List.of(rates.credit(), range)), markValue(marking, carried));
    }

    private Rational markValue(Marking marking, List<Rational> carried) {
        return marking.number(VectorMarker.VALUE, "The new optimal value", problem.valueWith(ranging.slope()), carried);
    }

    private Judgement judgeRange(TypedRange typed, List<Interval> ownSteps, Decimals decimals) {
        Rational offset = typed.ofChange() ? Rational.ZERO : ranging.current();
        Interval steps = ranging.steps(ranging.rates());
        if (isRange(typed, steps.shift(offset), decimals::accepts)) {
            return Judgement.correct("The basis stays optimal over exactly this range.");
        }
        String correction = "The range is " + ranging.range() + ".";
        if (ownSteps.stream().anyMatch(own -> isRange(typed, own.shift(offset), decimals::accepts))) {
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
        if (isRange(typed, range, Decimals::isRough)) {
            return Optional.of(Judgement.rounded("An end of the range is", decimals));
        }
        if (isRange(typed, steps, decimals::accepts)) {
            return Optional.of(Judgement.slip(
                    RANGE_OF_CHANGE,
                    "This is how far " + problem.statement().symbol()
                            + " may change. Add its present value to each end."));
        }
        if (isRange(typed, steps.negate().shift(offset), decimals::accepts)) {
            return Optional.of(Judgement.slip(
                    Mistake.SIGN, "The allowed increase and the allowed decrease have changed places. " + method()));
        }
        // That one end has no limit is too easy a guess to make a near miss.
        boolean lowRight = range.low().isPresent() && isEnd(typed.low(), range.low(), decimals::accepts);
        boolean highRight = range.high().isPresent() && isEnd(typed.high(), range.high(), decimals::accepts);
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

    private static boolean isRange(TypedRange typed, Interval range, BiPredicate<Numeral, Rational> same) {
        return isEnd(typed.low(), range.low(), same) && isEnd(typed.high(), range.high(), same);
    }

    private static boolean isEnd(Optional<Numeral> typed, Optional<Rational> end, BiPredicate<Numeral, Rational> same) {
        if (typed.isEmpty() || end.isEmpty()) {
            return typed.isEmpty() && end.isEmpty();
        }
        return same.test(typed.get(), end.get());
    }
}

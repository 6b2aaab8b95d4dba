package pivotlab.exercise.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import pivotlab.answer.TypedRange;
import pivotlab.marking.Fault;
import pivotlab.marking.Written;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** A range as written, of the number that changes or of the change from its value {@code now}. */
record WrittenRange(TypedRange typed, Rational now, Decimals decimals) implements Written<Interval> {
    @Override
    public Optional<Interval> find(Predicate<Interval> test, List<Interval> known) {
        return known.stream()
                .filter(test)
                .filter(range -> is(range, decimals::accepts))
                .findFirst();
    }

    @Override
    public Optional<Interval> findRoughly(Predicate<Interval> test, List<Interval> known) {
        return known.stream()
                .filter(test)
                .filter(range -> is(range, Decimals::isRough))
                .findFirst();
    }

    @Override
    public Interval meant() {
        return new Interval(typed.low().map(decimals::simplest), typed.high().map(decimals::simplest)).shift(offset());
    }

    /** That one end has no limit, or is 0, is too easy a guess to make a near miss. */
    @Override
    public Optional<Slip<Interval>> slipFrom(Interval right, boolean worked) {
        Interval due = right.shift(offset().negate());
        boolean lowIsRight = isEnd(typed.low(), due.low(), decimals::accepts);
        Optional<Rational> rightEnd = lowIsRight ? due.low() : due.high();
        if (!lowIsRight && !isEnd(typed.high(), due.high(), decimals::accepts)) {
            return Optional.empty();
        }
        if (!worked && rightEnd.filter(end -> !end.isZero()).isEmpty()) {
            return Optional.empty();
        }
        Fault fault = lowIsRight
                ? Fault.of(RangeMarker.RANGE_END, "sensitivity.upper-end")
                : Fault.of(RangeMarker.RANGE_END, "sensitivity.lower-end");
        return Optional.of(new Slip<>(fault.asSlip(), meant()));
    }

    /** From 0 upwards, or everything. */
    @Override
    public boolean isTrivial() {
        return meant().ends().stream().allMatch(Rational::isZero);
    }

    private Rational offset() {
        return typed.ofChange() ? now : Rational.ZERO;
    }

    private boolean is(Interval range, BiPredicate<Numeral, Rational> same) {
        Interval due = range.shift(offset().negate());
        return isEnd(typed.low(), due.low(), same) && isEnd(typed.high(), due.high(), same);
    }

    private static boolean isEnd(Optional<Numeral> typed, Optional<Rational> end, BiPredicate<Numeral, Rational> same) {
        if (typed.isEmpty() || end.isEmpty()) {
            return typed.isEmpty() && end.isEmpty();
        }
        return same.test(typed.get(), end.get());
    }
}

package pivotlab.exercise.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** The numbers between two ends, either of which may be absent because there is no limit. */
record Interval(Optional<Rational> low, Optional<Rational> high) {
    /** The steps t for which {@code values + t rates} stays nonnegative, as the values are. */
    static Interval keepingNonnegative(Vector values, Vector rates) {
        List<Rational> lower = new ArrayList<>();
        List<Rational> upper = new ArrayList<>();
        for (int i : rates.support()) {
            (rates.get(i).signum() > 0 ? lower : upper)
                    .add(values.get(i).divide(rates.get(i)).negate());
        }
        return new Interval(lower.stream().reduce(Rational::max), upper.stream().reduce(Rational::min));
    }

    boolean contains(Rational number) {
        return low.filter(number::isLessThan).isEmpty()
                && high.filter(end -> end.isLessThan(number)).isEmpty();
    }

    Interval shift(Rational by) {
        return new Interval(low.map(by::add), high.map(by::add));
    }

    Interval negate() {
        return new Interval(high.map(Rational::negate), low.map(Rational::negate));
    }

    List<Rational> ends() {
        return Stream.concat(low.stream(), high.stream()).toList();
    }

    @Override
    public String toString() {
        return low.map(end -> "[" + end).orElse("(-infinity") + ", "
                + high.map(end -> end + "]").orElse("infinity)");
    }
}

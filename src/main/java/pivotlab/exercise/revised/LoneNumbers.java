package pivotlab.exercise.revised;

import java.util.function.Predicate;
import pivotlab.marking.Checked;
import pivotlab.math.Rational;

/** One wrong number cannot show by itself that it is a slip. The work around it can. */
final class LoneNumbers {
    private LoneNumbers() {}

    /** The entry, from which later work may follow whatever it earned, if what was written passes a test. */
    static Checked<Rational> followedIf(Checked<Rational> entry, Predicate<Rational> isFounded) {
        return new Checked<>(
                entry.judgement(),
                entry.written(),
                entry.own().or(() -> entry.written().filter(isFounded)));
    }
}

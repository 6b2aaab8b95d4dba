package pivotlab.exercise.modelling;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.exercise.Dice;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;

/** The values that one number of a story may take: {@code 2..6}, or {@code 100..400 by 50}. */
record NumberRange(Rational low, Rational step, int count) {
    private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d{1,6})?)";
    private static final Pattern RANGE =
            Pattern.compile(NUMBER + "(?:\\s*(?:\\.\\.|to)\\s*" + NUMBER + "(?:\\s+by\\s+" + NUMBER + ")?)?");
    private static final Rational MOST_STEPS = Rational.of(1_000_000);

    static NumberRange read(Field field) {
        Matcher range = RANGE.matcher(field.node() instanceof Node.Scalar ? field.text() : "");
        if (!range.matches()) {
            throw field.error(field.name() + " should be a range, such as `2..6` or `100..400 by 50`");
        }
        Rational low = Rational.of(new BigDecimal(range.group(1)));
        Rational high = range.group(2) == null ? low : Rational.of(new BigDecimal(range.group(2)));
        Rational step = range.group(3) == null ? Rational.ONE : Rational.of(new BigDecimal(range.group(3)));
        if (high.isLessThan(low) || step.signum() <= 0) {
            throw field.error(
                    field.name() + " runs backwards; put the smaller number first, and make any step positive");
        }
        Rational steps = high.subtract(low).divide(step);
        if (!steps.isInteger() || MOST_STEPS.isLessThan(steps)) {
            throw field.error("steps of " + step + " must lead from one end of " + field.name()
                    + " to the other, in at most a million; write it as in `0.5..2 by 0.25`");
        }
        return new NumberRange(low, step, steps.numerator().intValue() + 1);
    }

    Rational draw(Dice dice) {
        return low.add(step.multiply(Rational.of(dice.between(0, count - 1))));
    }
}

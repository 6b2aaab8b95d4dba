package pivotlab.exercise.modelling;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import pivotlab.exercise.Dice;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Texts;

/** The values that one number of a story may take: {@code 2..6}, or {@code 100..400 by 50}. */
record NumberRange(Rational low, Rational step, int count) {

    private static final Rational MOST_STEPS = Rational.of(1_000_000);

    static NumberRange read(Field field) {
        String text = field.node() instanceof Node.Scalar ? field.text() : "";
        List<String> words =
                Texts.pieces(Texts.oneLine(text.replace("..", " to ").replace("to", " to ")), ' ');
        List<String> links = List.of("to", "by");
        boolean isRange = words.size() % 2 == 1
                && words.size() <= 5
                && IntStream.range(0, words.size())
                        .allMatch(i -> i % 2 == 0
                                ? isNumber(words.get(i))
                                : words.get(i).equals(links.get(i / 2)));
        if (!isRange) {
            throw field.error(field.name() + " should be a range, such as `2..6` or `100..400 by 50`");
        }
        Rational low = Rational.of(new BigDecimal(words.get(0)));
        Rational high = words.size() < 3 ? low : Rational.of(new BigDecimal(words.get(2)));
        Rational step = words.size() < 5 ? Rational.ONE : Rational.of(new BigDecimal(words.get(4)));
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

    /** Up to nine digits, and up to six more after a point. */
    static boolean isNumber(String word) {
        List<String> parts = Texts.pieces(word.startsWith("-") ? word.substring(1) : word, '.');
        boolean areDigits =
                parts.stream().allMatch(part -> !part.isEmpty() && part.chars().allMatch(Texts::isDigit));
        return areDigits
                && parts.get(0).length() <= 9
                && (parts.size() == 1 || (parts.size() == 2 && parts.get(1).length() <= 6));
    }

    Rational draw(Dice dice) {
        return low.add(step.multiply(Rational.of(dice.between(0, count - 1))));
    }
}

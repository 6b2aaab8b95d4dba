package pivotlab.exercise.written;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import pivotlab.exercise.Dice;
import pivotlab.exercise.specs.NamedNumbers;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Range;
import pivotlab.syntax.Texts;

/** The named numbers of a question. A text uses them as {@code [=n]}, or in arithmetic such as {@code [=n*(n-1)/2]}. */
record Placeholders(Map<String, Range> ranges) {

    private static final int LARGEST = 1_000_000;

    static Placeholders read(Field numbers) {
        Map<String, Range> ranges = new TreeMap<>();
        numbers.section().members().forEach((name, field) -> {
            if (!Texts.isName(name)) {
                throw field.error("a number's name is letters and digits, such as n or k1");
            }
            ranges.put(name, field.range(-LARGEST, LARGEST));
        });
        return new Placeholders(ranges);
    }

    Function<Field, String> draw(Dice dice) {
        return filling(dice::in);
    }

    Function<Field, String> lowest() {
        return filling(Range::low);
    }

    Function<Field, String> highest() {
        return filling(Range::high);
    }

    private Function<Field, String> filling(ToIntFunction<Range> choose) {
        Map<String, Rational> values = new TreeMap<>();
        ranges.forEach((name, range) -> values.put(name, Rational.of(choose.applyAsInt(range))));
        return field -> Texts.filled(
                field.text(),
                "[=",
                ']',
                "",
                formula -> NamedNumbers.value(field, formula, values).toString());
    }
}

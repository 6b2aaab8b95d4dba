package pivotlab.exercise.modelling;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import pivotlab.exercise.specs.NamedNumbers;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Texts;

/** The words and numbers of one draw, which fill a story's gaps, such as {@code {wood}} and {@code {a + b}}. */
record Gaps(Map<String, String> words, Map<String, Rational> numbers) {

    private static final int MOST_PLACES = 6;

    /** The names that stand in a text's gaps. */
    static Set<String> namesIn(Field field) {
        Set<String> names = new LinkedHashSet<>();
        filled(
                field.text(),
                gap -> Texts.withNames(gap, name -> {
                    names.add(name);
                    return name;
                }));
        return names;
    }

    private static String filled(String text, UnaryOperator<String> fill) {
        return Texts.filled(text, "{", '}', "{\n", fill);
    }

    Field inProse(Field field) {
        return fill(field, Gaps::decimal);
    }

    /** Brackets keep a sign or a fraction bar from binding to its neighbours. */
    Field inModel(Field field) {
        return fill(field, value -> value.isInteger() && value.signum() >= 0 ? value.toString() : "(" + value + ")");
    }

    private Field fill(Field field, Function<Rational, String> print) {
        String text = field.node() instanceof Node.Scalar scalar ? scalar.text() : field.text();
        String filled = filled(text, gap -> {
            String word = words.get(gap.strip());
            return word != null ? word : print.apply(NamedNumbers.value(field, gap, numbers));
        });
        return new Field(
                field.file(),
                field.name(),
                new Node.Scalar(filled, false, field.node().line()),
                field.line());
    }

    private static String decimal(Rational value) {
        BigDecimal decimal = value.toDecimal(MOST_PLACES, RoundingMode.HALF_UP);
        return Rational.of(decimal).equals(value) ? decimal.stripTrailingZeros().toPlainString() : value.toString();
    }
}

package pivotlab.exercise.modelling;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.exercise.NamedNumbers;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;

/** The words and numbers of one draw, which fill a story's gaps, such as {@code {wood}} and {@code {a + b}}. */
record Gaps(Map<String, String> words, Map<String, Rational> numbers) {

    private static final Pattern GAP = Pattern.compile("\\{([^{}\\n]*)}");
    private static final int MOST_PLACES = 6;

    /** The names that stand in a text's gaps. */
    static Set<String> namesIn(Field field) {
        return GAP.matcher(field.text())
                .results()
                .flatMap(gap -> NamedNumbers.NAME.matcher(gap.group(1)).results())
                .map(MatchResult::group)
                .collect(Collectors.toCollection(LinkedHashSet::new));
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
        String filled = GAP.matcher(text).replaceAll(gap -> {
            String word = words.get(gap.group(1).strip());
            return Matcher.quoteReplacement(
                    word != null ? word : print.apply(NamedNumbers.value(field, gap.group(1), numbers)));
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

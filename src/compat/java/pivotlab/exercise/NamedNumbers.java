package pivotlab.exercise;

import java.util.Map;
import java.util.regex.Pattern;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;

/** @deprecated it has moved to {@code pivotlab.exercise.specs} */
@Deprecated
public final class NamedNumbers {
    public static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");

    private NamedNumbers() {}

    public static Rational value(Field field, String formula, Map<String, Rational> numbers) {
        return pivotlab.exercise.specs.NamedNumbers.value(field, formula, numbers);
    }
}

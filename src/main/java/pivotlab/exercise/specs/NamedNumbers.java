package pivotlab.exercise.specs;

import java.util.Map;
import java.util.TreeSet;
import pivotlab.answer.Shapes;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Spelling;
import pivotlab.syntax.Texts;
import pivotlab.syntax.Unreadable;

/** Works out a spec's arithmetic on its named numbers, such as {@code price - cost} or {@code n (n - 1)/2}. */
public final class NamedNumbers {
    private NamedNumbers() {}

    public static Rational value(Field field, String formula, Map<String, Rational> numbers) {
        String arithmetic = Texts.withNames(formula, name -> {
            Rational number = numbers.get(name);
            if (number == null) {
                throw field.error("there is no number " + Unreadable.quote(name) + " for " + field.name() + "; "
                        + Spelling.mend(name, new TreeSet<>(numbers.keySet())));
            }
            return "(" + number + ")";
        });
        try {
            // With no space before it, a bracket is a factor.
            return Shapes.number()
                    .readBare(Passage.of(Texts.oneLine(arithmetic).replace(" (", "(")))
                    .value();
        } catch (Unreadable e) {
            throw field.error("cannot work out " + Unreadable.quote(formula) + ": " + e.reason());
        }
    }
}

package pivotlab.syntax;

import java.util.List;
import java.util.Map;
import pivotlab.answer.Indices;
import pivotlab.answer.Shapes;
import pivotlab.answer.TypedVector;
import pivotlab.answer.Vectors;
import pivotlab.lp.Variable;

/**
 * Reads a vector.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class VectorReader {
    private static final int LARGEST_COUNT = 999;

    /** The values of the variables asked for, and of any further ones (slacks) by position. */
    public record Values(List<Numeral> entries, Map<Integer, Numeral> extras) {}

    private VectorReader() {}

    public static List<Numeral> read(Passage passage, List<Variable> variables) {
        return Shapes.vector(variables).read(passage);
    }

    public static Values read(Passage passage, Names names, int size) {
        return values(Vectors.of(names, size), passage);
    }

    public static Values readDirection(Passage passage, Names names, int size) {
        return values(Vectors.of(names, size).orLine(), passage);
    }

    public static List<Integer> wholeNumbers(Passage passage) {
        Indices counted =
                Indices.of("point", LARGEST_COUNT).alsoCalled("row", "column").unchecked();
        return counted.list().read(passage).stream().map(index -> index + 1).toList();
    }

    /** A sum of multiples of the names, such as {@code 1/5 R1 + 4/5 R3}. */
    public static LinearForm sum(String text, Names names) {
        LinearForm form = EquationReader.combination(Passage.of(text.replace('\n', ' ')), names);
        if (!form.constant().value().isZero()) {
            throw new Unreadable(
                    "in " + Unreadable.quote(text) + " a number stands alone; say what each one multiplies");
        }
        return form;
    }

    private static Values values(Vectors vectors, Passage passage) {
        TypedVector typed = vectors.shape().read(passage);
        return new Values(typed.entries(), typed.extras());
    }
}

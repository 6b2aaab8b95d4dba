package pivotlab.syntax;

import pivotlab.answer.Shapes;

/**
 * Reads one number.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class NumberReader {
    private NumberReader() {}

    public static Numeral read(Passage passage) {
        return Shapes.number().read(passage);
    }
}

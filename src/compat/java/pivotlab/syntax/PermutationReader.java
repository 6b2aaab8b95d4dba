package pivotlab.syntax;

import java.util.List;
import pivotlab.answer.Shapes;

/**
 * Reads the column, from 0, of each row.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class PermutationReader {
    private PermutationReader() {}

    public static List<Integer> read(Passage passage, int size) {
        return Shapes.permutation(size).read(passage);
    }
}

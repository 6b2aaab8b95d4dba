package pivotlab.syntax;

import java.util.List;
import pivotlab.answer.Grid;
import pivotlab.answer.Shapes;
import pivotlab.math.Matrix;

/**
 * Reads a matrix or a tableau.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class MatrixReader {
    /** The numbers, with the names over the columns (in lower case) if there was a header. */
    public record Table(List<List<Numeral>> rows, List<String> header) {
        public int width() {
            return rows.get(0).size();
        }

        public Matrix values() {
            return Matrix.of(rows.size(), i -> Numeral.values(rows.get(i)));
        }
    }

    private MatrixReader() {}

    public static Table read(Passage passage, int height, List<Integer> widths) {
        Grid grid = Shapes.table(List.of(height), widths).read(passage);
        return new Table(grid.rows(), grid.header());
    }
}

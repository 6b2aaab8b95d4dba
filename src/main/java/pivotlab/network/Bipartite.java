package pivotlab.network;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pivotlab.math.Matrix;

/** The graph of a 0/1 matrix, in which a 1 joins its row to its column. */
public record Bipartite(Matrix matrix) {
    public int rows() {
        return matrix.height();
    }

    public int columns() {
        return matrix.width();
    }

    public boolean joins(int row, int column) {
        return !matrix.get(row, column).isZero();
    }

    public List<Integer> neighbours(int row) {
        return matrix.row(row).support();
    }

    public Set<Integer> neighbours(Collection<Integer> rows) {
        return rows.stream().flatMap(row -> neighbours(row).stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether these rows have fewer neighbours than members, so that no matching has them all. */
    public boolean isHallSet(Set<Integer> rows) {
        return neighbours(rows).size() < rows.size();
    }

    public Bipartite transposed() {
        return new Bipartite(matrix.transpose());
    }
}

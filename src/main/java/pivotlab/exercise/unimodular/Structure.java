package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;

/**
 * The two patterns that prove a matrix of -1, 0 and 1 totally unimodular, stated for its rows. For its columns, take
 * the transpose.
 *
 * @param rows the rows that must fit the pattern
 * @param columns the columns in which they must
 */
record Structure(Matrix matrix, List<Integer> rows, List<Integer> columns) {
    static Structure whole(Matrix matrix) {
        return new Structure(matrix, IndexLists.all(matrix.height()), IndexLists.all(matrix.width()));
    }

    /**
     * Without the rows and columns that cannot matter: those with at most one nonzero entry, and repeats up to sign. If
     * that would leave nothing, and so nothing to prove, the whole matrix stays.
     */
    static Structure core(Matrix matrix) {
        Structure core = whole(matrix);
        while (true) {
            Structure smaller =
                    core.withoutIdleRows().transpose().withoutIdleRows().transpose();
            if (smaller.rows.isEmpty() || smaller.columns.isEmpty()) {
                return whole(matrix);
            }
            if (smaller.equals(core)) {
                return core;
            }
            core = smaller;
        }
    }

    private Structure transpose() {
        return new Structure(matrix.transpose(), columns, rows);
    }

    private Structure withoutIdleRows() {
        Set<Vector> seen = new HashSet<>();
        List<Integer> kept = new ArrayList<>();
        for (int row : rows) {
            Vector entries = Vector.of(columns.size(), j -> matrix.get(row, columns.get(j)));
            if (entries.support().size() > 1 && !seen.contains(entries.negate()) && seen.add(entries)) {
                kept.add(row);
            }
        }
        return new Structure(matrix, kept, columns);
    }

    boolean isWhole() {
        return rows.size() == matrix.height() && columns.size() == matrix.width();
    }

    /** The rows in which a column is not zero. */
    List<Integer> support(int column) {
        return rows.stream().filter(row -> !matrix.get(row, column).isZero()).toList();
    }

    /** The columns that spoil a split: two entries must be equal across the groups, or opposite within one. */
    List<Integer> againstSplit(Collection<Integer> group) {
        return columns.stream().filter(column -> !fitsSplit(column, group)).toList();
    }

    private boolean fitsSplit(int column, Collection<Integer> group) {
        List<Integer> support = support(column);
        if (support.size() != 2) {
            return support.size() < 2;
        }
        boolean equal = matrix.get(support.get(0), column).equals(matrix.get(support.get(1), column));
        return equal != (group.contains(support.get(0)) == group.contains(support.get(1)));
    }

    /** The columns that spoil an order of the rows: each needs its entries equal, and next to one another. */
    List<Integer> againstOrder(List<Integer> order) {
        List<Integer> kept = order.stream().filter(rows::contains).toList();
        return columns.stream().filter(column -> !fitsOrder(column, kept)).toList();
    }

    private boolean fitsOrder(int column, List<Integer> order) {
        List<Integer> places =
                support(column).stream().map(order::indexOf).sorted().toList();
        boolean together = places.isEmpty()
                || (places.get(0) >= 0 && places.get(places.size() - 1) - places.get(0) < places.size());
        return together && hasOneSign(column);
    }

    boolean hasOneSign(int column) {
        return support(column).stream()
                        .map(row -> matrix.get(row, column))
                        .distinct()
                        .count()
                <= 1;
    }

    /** The group of a split that has the first row. */
    Optional<List<Integer>> findSplit() {
        return IntStream.range(0, 1 << matrix.height())
                .mapToObj(Submatrix::linesOf)
                .filter(group ->
                        group.contains(rows.get(0)) && againstSplit(group).isEmpty())
                .findFirst();
    }

    Optional<List<Integer>> findOrder() {
        List<Integer> order = new ArrayList<>();
        boolean found = columns.stream().allMatch(this::hasOneSign) && extend(order, new HashSet<>());
        return found ? Optional.of(List.copyOf(order)) : Optional.empty();
    }

    /** A row may come next if it continues every unfinished run, which only the set so far decides. */
    private boolean extend(List<Integer> order, Set<Set<Integer>> tried) {
        if (order.size() == rows.size()) {
            return true;
        }
        if (!tried.add(Set.copyOf(order))) {
            return false;
        }
        List<List<Integer>> running = columns.stream()
                .map(this::support)
                .filter(run -> !Collections.disjoint(run, order) && !order.containsAll(run))
                .toList();
        for (int row : rows) {
            if (!order.contains(row) && running.stream().allMatch(run -> run.contains(row))) {
                order.add(row);
                if (extend(order, tried)) {
                    return true;
                }
                order.remove(order.size() - 1);
            }
        }
        return false;
    }
}

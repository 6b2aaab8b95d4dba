package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;

/**
 * A row, counted from 0, and a mix of the other rows that pays at least as much in every column.
 *
 * @param blend how the mix was found, if two rows are enough
 */
record Domination(int row, Vector mix, Optional<Blend> blend) {
    /** Two rows, from 1, and the range of the first one's share in which their mix dominates. */
    record Blend(int first, int second, Rational least, Rational most) {}

    /** Every dominated row, with a mix of two rows and simple weights where there is one. */
    static List<Domination> all(Game game) {
        return IntStream.range(0, game.matrix().height())
                .mapToObj(row -> of(game, row))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Whether a mix of the other rows dominates a row. */
    static boolean holds(Matrix matrix, Vector mix, int row) {
        return mix.get(row).isZero() && shortColumns(matrix, mix, row).isEmpty();
    }

    /** The columns in which a mix pays less than a row. */
    static List<Integer> shortColumns(Matrix matrix, Vector mix, int row) {
        return IndexLists.where(matrix.width(), j -> matrix.column(j).dot(mix).isLessThan(matrix.get(row, j)));
    }

    private static Optional<Domination> of(Game game, int row) {
        Matrix matrix = game.matrix();
        List<Integer> others = game.rowsOtherThan(row);
        for (List<Integer> pair : Subsets.of(others, 2)) {
            Optional<Domination> found = byTwoRows(matrix, row, pair.get(0), pair.get(1));
            if (found.isPresent()) {
                return found;
            }
        }
        if (others.size() == 2) {
            return Optional.empty();
        }
        // The others dominate the row exactly when they can make sure of a surplus of 0 over it.
        Matrix surplus = Matrix.of(matrix.height(), i -> matrix.row(i).subtract(matrix.row(row)));
        Game best = Game.solve(surplus, others);
        return best.value().signum() < 0
                ? Optional.empty()
                : Optional.of(new Domination(row, best.p(), Optional.empty()));
    }

    private static Optional<Domination> byTwoRows(Matrix matrix, int row, int first, int second) {
        Rational least = Rational.ZERO;
        Rational most = Rational.ONE;
        for (int j = 0; j < matrix.width(); j++) {
            Rational slope = matrix.get(first, j).subtract(matrix.get(second, j));
            Rational needed = matrix.get(row, j).subtract(matrix.get(second, j));
            if (slope.signum() > 0) {
                least = least.max(needed.divide(slope));
            } else if (slope.signum() < 0) {
                most = most.min(needed.divide(slope));
            } else if (needed.signum() > 0) {
                return Optional.empty();
            }
        }
        if (most.isLessThan(least)) {
            return Optional.empty();
        }
        Rational share = least.equals(most) ? least : Rational.simplestBetween(least, most);
        Vector mix = Vector.zero(matrix.height()).with(first, share).with(second, Rational.ONE.subtract(share));
        return Optional.of(new Domination(row, mix, Optional.of(new Blend(first + 1, second + 1, least, most))));
    }
}

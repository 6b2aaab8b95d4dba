package pivotlab.exercise.assignment;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** A place in the table, counted from 0. */
record Cell(int row, int column) {
    /** With no more rows than this, each index is one digit. */
    static final int MOST_ROWS = 9;

    static final Comparator<Cell> BY_ROWS = Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column);
    static final Comparator<Cell> BY_COLUMNS =
            Comparator.comparingInt(Cell::column).thenComparingInt(Cell::row);

    /** Every cell of a square table, by rows. */
    static List<Cell> all(int size) {
        return IntStream.range(0, size * size)
                .mapToObj(place -> new Cell(place / size, place % size))
                .toList();
    }

    Cell transposed() {
        return new Cell(/* row= */ column, /* column= */ row);
    }

    /** As a sheet writes it, counting from 1. */
    Vector numbers() {
        return Vector.of(Rational.of(row + 1L), Rational.of(column + 1L));
    }

    static String list(List<Cell> cells) {
        return cells.stream().map(Cell::toString).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return numbers().toString();
    }
}

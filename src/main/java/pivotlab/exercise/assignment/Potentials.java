package pivotlab.exercise.assignment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** A number for each row and for each column of a table of utilities. */
record Potentials(Vector u, Vector v) {
    /** The least potentials of the columns that cover the table together with these of the rows. */
    static Potentials completing(Matrix utilities, Vector u) {
        Vector v = Vector.of(
                utilities.width(),
                j -> Collections.max(utilities.column(j).subtract(u).entries()));
        return new Potentials(u, v);
    }

    Potentials swapped() {
        return new Potentials(v, u);
    }

    Rational total() {
        return u.sum().add(v.sum());
    }

    /** By how much each cell is covered. */
    Matrix slacks(Matrix utilities) {
        return Matrix.of(
                u.size(), i -> Vector.of(v.size(), j -> u.get(i).add(v.get(j)).subtract(utilities.get(i, j))));
    }

    List<Cell> uncovered(Matrix utilities) {
        Matrix slacks = slacks(utilities);
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < u.size(); i++) {
            for (int j = 0; j < v.size(); j++) {
                if (slacks.get(i, j).signum() < 0) {
                    cells.add(new Cell(i, j));
                }
            }
        }
        return cells;
    }

    /** Whether they show that no assignment is worth more than this. */
    boolean prove(Matrix utilities, Rational value) {
        return total().equals(value) && uncovered(utilities).isEmpty();
    }
}

package pivotlab.exercise.specs;

import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Range;

/** Reads the numbers of a {@code given} problem, within bounds that keep solving and marking quick. */
public final class SmallData {
    private static final int MOST_BITS = 30;

    private SmallData() {}

    /** A matrix whose height and width are in range; {@code mend} says what to give if they are not. */
    public static Matrix matrix(Field field, Range heights, Range widths, String mend) {
        Matrix matrix = field.matrix();
        if (!heights.contains(matrix.height()) || !widths.contains(matrix.width())) {
            throw field.error(field.name() + " is " + matrix.height() + " by " + matrix.width() + "; " + mend);
        }
        matrix.rows().forEach(row -> checkDigits(field, row));
        return matrix;
    }

    /** A vector of one length; {@code mend} says what to give if it has another. */
    public static Vector vector(Field field, int size, String mend) {
        Vector vector = field.vector();
        if (vector.size() != size) {
            throw field.error(field.name() + " has " + vector.size() + " entries; " + mend);
        }
        checkDigits(field, vector);
        return vector;
    }

    private static void checkDigits(Field field, Vector numbers) {
        if (!numbers.all(number -> number.bitLength() <= MOST_BITS)) {
            throw field.error(field.name() + " has a very long number; keep each to 9 digits, or write a fraction");
        }
    }
}

package pivotlab.testing;

import java.math.BigInteger;
import java.util.stream.Stream;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Passage;
import pivotlab.syntax.ProgramReader;

/** Builds values from plain text with no help from the readers under test. */
public final class Given {
    /** Problem S of the course: optimum 23 at (2, 3), with the dual (3, 1, 0). */
    public static final String S = "max 4 x1 + 5 x2; x1 + x2 <= 5; x1 + 2 x2 <= 8; 2 x1 + x2 <= 8; x1, x2 >= 0";

    private Given() {}

    /** {@code 3} or {@code -3/2}. */
    public static Rational number(String text) {
        String[] parts = text.strip().split("/", -1);
        return Rational.of(new BigInteger(parts[0]), parts.length > 1 ? new BigInteger(parts[1]) : BigInteger.ONE);
    }

    /** Numbers between spaces, commas, bars or round brackets. */
    public static Vector vector(String text) {
        return new Vector(Stream.of(text.split("[\\s,|()]+", -1))
                .filter(cell -> !cell.isEmpty())
                .map(Given::number)
                .toList());
    }

    /** Rows between semicolons or line ends. */
    public static Matrix matrix(String text) {
        return new Matrix(Stream.of(text.split("[;\\n]", -1))
                .filter(row -> !row.isBlank())
                .map(Given::vector)
                .toList());
    }

    public static LinearProgram standard(String costs, String rows, String rightSides) {
        return LinearProgram.standard(vector(costs), matrix(rows), vector(rightSides));
    }

    /** This one does use the program reader, which has tests of its own. */
    public static LinearProgram program(String text) {
        return ProgramReader.read(Passage.of(text)).program();
    }
}

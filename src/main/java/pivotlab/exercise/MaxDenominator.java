package pivotlab.exercise;

import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Section;

/** The setting {@code max-denominator}, which keeps the fractions of a drawn problem fit to work by hand. */
public record MaxDenominator(int limit) {
    private static final int LARGEST = 1_000_000;

    public static MaxDenominator read(Section random, int usual) {
        return read(random, usual, 1);
    }

    /** For weights that add up to 1, which cannot all be whole. */
    public static MaxDenominator readForWeights(Section random, int usual) {
        return read(random, usual, 2);
    }

    private static MaxDenominator read(Section random, int usual, int least) {
        return new MaxDenominator(random.integer("max-denominator", usual, least, LARGEST));
    }

    public boolean allows(Rational number) {
        return number.hasDenominatorAtMost(limit);
    }

    public boolean allows(Vector numbers) {
        return numbers.all(this::allows);
    }

    public boolean allows(Matrix numbers) {
        return numbers.all(this::allows);
    }
}

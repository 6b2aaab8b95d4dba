package pivotlab.exercise.revised;

import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws a matrix and a new column such that both inverses are hand-sized, and every part of the formula matters. */
record UpdateGenerator(int size, Range coefficients, MaxDenominator maxDenominator) implements Generator {
    static UpdateGenerator read(Section random) {
        return new UpdateGenerator(
                random.integer("size", 3, 2, UpdateProblem.LARGEST),
                random.range("coefficients", new Range(-2, 4), -99, 99),
                MaxDenominator.read(random, 6));
    }

    @Override
    public Draw draw(Dice dice) {
        Matrix matrix = dice.matrix(size, size, coefficients);
        Vector column = dice.vector(size, coefficients);
        int position = dice.between(0, size - 1);
        Optional<Matrix> inverse = matrix.inverse();
        if (inverse.isEmpty() || inverse.get().times(column).get(position).isZero()) {
            return new Draw.Rejected("coefficients", "a singular matrix");
        }
        if (!inverse.get().all(Rational::isInteger)) {
            return new Draw.Rejected("size", "fractions in the first inverse");
        }
        UpdateProblem problem = new UpdateProblem(matrix, inverse.get(), position, column);
        UpdateProblem.Solution key = problem.solution();
        if (Stream.of(key.u(), key.p(), key.q())
                        .anyMatch(vector -> vector.support().size() < 2)
                || key.denominator().abs().equals(Rational.ONE)) {
            return new Draw.Rejected("coefficients", "an update with too little to do");
        }
        if (Stream.of(key.u(), key.p(), key.q()).anyMatch(WrittenNumbers::isTrivial)
                || key.p().equals(key.u())) {
            return new Draw.Rejected("coefficients", "a vector that can be guessed");
        }
        return maxDenominator.allows(key.denominator().reciprocal())
                ? new Draw.Accepted(problem)
                : new Draw.Rejected("max-denominator", "a larger denominator");
    }

    @Override
    public int patience() {
        return 4_000_000 / (size * size * size);
    }
}

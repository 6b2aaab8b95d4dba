package pivotlab.exercise.convexity;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws the root of the derivative and all of the roots but one, which is then fixed. */
record RootsGenerator(int degree, Range coordinates, MaxDenominator maxDenominator) implements Generator {
    static RootsGenerator read(Section random) {
        return new RootsGenerator(
                random.integer("degree", 3, 3, 5),
                random.range("coordinates", new Range(-8, 8), -99, 99),
                MaxDenominator.readForWeights(random, 60));
    }

    @Override
    public Draw draw(Dice dice) {
        Vector critical = dice.vector(2, coordinates);
        List<Vector> roots =
                new ArrayList<>(dice.matrix(degree - 1, 2, coordinates).rows());
        if (roots.contains(critical)) {
            return Scatter.crowded();
        }
        // The derivative is zero where the reciprocals of the differences, and so their conjugates, add up to zero.
        Vector pull =
                roots.stream().map(root -> inverted(critical.subtract(root))).reduce(Vector.zero(2), Vector::add);
        if (pull.isZero()) {
            return Scatter.crowded();
        }
        Vector last = critical.add(inverted(pull));
        if (!last.all(part -> part.isInteger()
                && part.bitLength() < 10
                && coordinates.contains(part.numerator().intValue()))) {
            return new Draw.Rejected("coordinates", "a root whose parts are not whole numbers in range");
        }
        roots.add(dice.between(0, roots.size()), last);
        RootsProblem problem = new RootsProblem(new Points(List.copyOf(roots)), critical);
        if (Set.copyOf(roots).size() < degree || !problem.roots().spanTheSpace()) {
            return Scatter.crowded();
        }
        Vector weights = problem.weights();
        if (Set.copyOf(weights.entries()).size() < 3) {
            return new Draw.Rejected("coordinates", "fewer than three different weights");
        }
        return maxDenominator.allows(weights) ? new Draw.Accepted(problem) : Scatter.awkward();
    }

    /** The conjugate of a complex number's reciprocal. */
    private static Vector inverted(Vector number) {
        return number.scale(number.dot(number).reciprocal());
    }
}

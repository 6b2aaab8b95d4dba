package pivotlab.exercise.convexity;

import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.MaxDenominator;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** The settings that the tasks on drawn points share, and the drawing of those points. */
record Scatter(int dimension, int count, Range coordinates, MaxDenominator maxDenominator) {
    /** {@code spare} is how many more points than dimensions there are unless the spec says. */
    static Scatter read(Section random, int spare) {
        int dimension = random.integer("dimension", 2, 2, 3);
        return new Scatter(
                dimension,
                random.integer("points", dimension + spare, dimension + 2, 8),
                random.range("coordinates", new Range(-4, 6), -99, 99),
                MaxDenominator.readForWeights(random, 12));
    }

    /** Some different points that span the space, if this attempt gives that. */
    Optional<Points> draw(Dice dice, int howMany) {
        Points points = new Points(dice.matrix(howMany, dimension, coordinates).rows());
        boolean usable = Set.copyOf(points.all()).size() == howMany && points.spanTheSpace();
        return usable ? Optional.of(points) : Optional.empty();
    }

    boolean isSimple(Vector weights) {
        return maxDenominator.allows(weights);
    }

    boolean isSmall(Vector wholeNumbers) {
        return wholeNumbers.all(number -> number.hasNumeratorAtMost(maxDenominator.limit()));
    }

    static Draw crowded() {
        return new Draw.Rejected("coordinates", "points that coincide, or lie in too few dimensions");
    }

    static Draw guessable() {
        return new Draw.Rejected("coordinates", "an answer that could be guessed");
    }

    static Draw awkward() {
        return new Draw.Rejected("max-denominator", "a larger number in the answer");
    }
}

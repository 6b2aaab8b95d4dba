package pivotlab.exercise.assignment;

import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws tables until the Hungarian method takes the stated number of rounds, and has one answer. */
record SolveGenerator(int size, Range utilities, Range rounds) implements Generator {
    static SolveGenerator read(Section random) {
        return new SolveGenerator(
                random.integer("size", 4, 2, 7),
                random.range("utilities", new Range(1, 15), -999, 999),
                random.range("rounds", new Range(2, 2), 1, 20));
    }

    @Override
    public int patience() {
        return 30_000;
    }

    @Override
    public Draw draw(Dice dice) {
        Hungarian solved = Hungarian.of(dice.matrix(size, size, utilities));
        if (!rounds.contains(solved.rounds().size())) {
            return new Draw.Rejected("rounds", "another number of rounds");
        }
        if (!solved.isOnlyOptimum()) {
            return new Draw.Rejected("utilities", "several best assignments");
        }
        if (size > 2
                && Potentials.completing(solved.utilities(), Vector.zero(size))
                        .total()
                        .equals(solved.value())) {
            return new Draw.Rejected("utilities", "a best assignment that takes the largest entry of each column");
        }
        return new Draw.Accepted(new SolveProblem(solved));
    }
}

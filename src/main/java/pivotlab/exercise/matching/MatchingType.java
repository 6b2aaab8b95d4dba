package pivotlab.exercise.matching;

import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.Wanted;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.network.Bipartite;
import pivotlab.syntax.Field;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** The {@code matching} exercise. */
public final class MatchingType implements ExerciseType {
    private static final int LARGEST = 12;

    @Override
    public String name() {
        return "matching";
    }

    @Override
    public Problem given(Section options, Section given) {
        Field field = given.get("matrix", "[[1, 1], [1, 0]]");
        Matrix matrix = field.matrix();
        if (Math.min(matrix.height(), matrix.width()) < 2 || Math.max(matrix.height(), matrix.width()) > LARGEST) {
            throw field.error("give from 2 to " + LARGEST + " rows and from 2 to " + LARGEST + " columns");
        }
        for (int row = 0; row < matrix.height(); row++) {
            if (!matrix.row(row).all(entry -> entry.isZero() || entry.equals(Rational.ONE))) {
                throw field.list()
                        .get(row)
                        .error("row " + (row + 1) + " has an entry that is not 0 or 1; write 1 "
                                + "where a row may take a column, and 0 elsewhere");
            }
        }
        return new MatchingProblem(new Bipartite(matrix));
    }

    @Override
    public Generator random(Section options, Section random) {
        int size = random.integer("size", 6, 5, 10);
        // A no has a block of at least 3 (size - 2) zeros.
        Range ones =
                random.range("ones", new Range(2 * size + 3, 2 * size + 5), 2 * size + 2, size * size - 3 * (size - 2));
        return new MatchingGenerator(size, ones, Wanted.read(random, "perfect"));
    }
}

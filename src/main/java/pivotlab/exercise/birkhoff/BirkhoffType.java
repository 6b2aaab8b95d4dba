package pivotlab.exercise.birkhoff;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** The {@code birkhoff} exercise. */
public final class BirkhoffType implements ExerciseType {
    static final int LARGEST = 8;

    @Override
    public String name() {
        return "birkhoff";
    }

    @Override
    public Problem given(Section options, Section given) {
        Optional<Integer> maxTerms = maxTerms(options);
        Field field = given.get("matrix", "[[1/3, 2/3], [2/3, 1/3]]");
        Matrix matrix = field.matrix();
        if (matrix.height() != matrix.width() || matrix.height() < 2 || matrix.height() > LARGEST) {
            throw field.error("give a square matrix with from 2 to " + LARGEST + " rows");
        }
        if (!matrix.all(entry -> entry.signum() >= 0)) {
            throw field.error("a doubly stochastic matrix has no negative entry");
        }
        for (int i = 0; i < matrix.height(); i++) {
            requireSumOfOne(field.list().get(i), "row " + (i + 1), matrix.row(i));
        }
        for (int j = 0; j < matrix.width(); j++) {
            requireSumOfOne(field, "column " + (j + 1), matrix.column(j));
        }
        List<Term> terms = Peeling.of(matrix, maxTerms)
                .orElseThrow(() -> options.error(
                        "max-terms",
                        "peeling off permutations finds no decomposition this short; raise `max-terms` to "
                                + Peeling.of(matrix, Optional.empty())
                                        .orElseThrow()
                                        .size()));
        return new BirkhoffProblem(matrix, maxTerms, terms);
    }

    @Override
    public Generator random(Section options, Section random) {
        Optional<Integer> maxTerms = maxTerms(options);
        int size = random.integer("size", 4, 2, 6);
        // Each term but the last makes a new zero, and the matrices form a polytope of dimension (size - 1)^2.
        int most = Math.min(12, (size - 1) * (size - 1) + 1);
        Range terms = random.range("terms", new Range(Math.min(3, most), Math.min(3, most)), 2, most);
        if (maxTerms.filter(limit -> limit < terms.high()).isPresent()) {
            throw options.error(
                    "max-terms", "`max-terms` is fewer than the " + terms.high() + " that `terms` allows; raise it");
        }
        return new BirkhoffGenerator(size, terms, random.range("denominator", new Range(6, 12), 2, 999), maxTerms);
    }

    private static Optional<Integer> maxTerms(Section options) {
        return options.find("max-terms").map(field -> field.integer(1, Limits.STEPS));
    }

    private static void requireSumOfOne(Field field, String what, Vector line) {
        if (!line.sum().equals(Rational.ONE)) {
            throw field.error(what + " adds up to " + line.sum()
                    + "; make every row and column add up to 1, writing thirds as 1/3");
        }
    }
}

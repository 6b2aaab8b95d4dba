package pivotlab.exercise.unimodular;

import java.util.List;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;

/** The {@code unimodular} exercise. */
public final class UnimodularType implements ExerciseType {
    private static final int LARGEST = 10;
    private static final int MOST_VARIABLES = 4;
    private static final int MOST_CONSTRAINTS = 8;
    private static final int MOST_BITS = 30;

    @Override
    public String name() {
        return "unimodular";
    }

    @Override
    public Problem given(Section options, Section given) {
        Task task = options.choice("task", Task.MATRIX);
        Field field = given.get("matrix", "[[1, 1], [-1, 1]]");
        Matrix matrix = field.matrix();
        requireSmall(field, matrix);
        if (task == Task.MATRIX) {
            if (Math.max(matrix.height(), matrix.width()) > LARGEST) {
                throw field.error("give at most " + LARGEST + " rows and " + LARGEST + " columns");
            }
            return new MatrixProblem(matrix, Submatrix.smallestWitness(matrix));
        }
        if (matrix.height() > MOST_CONSTRAINTS || matrix.width() > MOST_VARIABLES) {
            throw field.error("give at most " + MOST_CONSTRAINTS + " rows and " + MOST_VARIABLES + " columns");
        }
        Field sides = given.get("right-sides", "[4, 2]");
        if (sides.vector().size() != matrix.height()) {
            throw sides.error("give one right side for each of the " + matrix.height() + " rows of `matrix`");
        }
        requireSmall(sides, new Matrix(List.of(sides.vector())));
        Polyhedron polyhedron = Polyhedron.of(matrix, sides.vector());
        if (polyhedron.vertices().isEmpty()) {
            throw sides.error("no nonnegative point meets these constraints; raise a right side");
        }
        return new PolyhedronProblem(polyhedron);
    }

    @Override
    public Generator random(Section options, Section random) {
        return options.choice("task", Task.MATRIX) == Task.MATRIX
                ? MatrixGenerator.read(random)
                : PolyhedronGenerator.read(random);
    }

    private static void requireSmall(Field field, Matrix numbers) {
        if (!numbers.all(number -> number.bitLength() <= MOST_BITS)) {
            throw field.error(
                    "a number in " + field.name() + " is too long to work with by hand; use at most 9 digits");
        }
    }
}

package pivotlab.exercise.unimodular;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;

/** The nonnegative points with A x at most b. It contains no line, so it is integral exactly when its vertices are. */
record Polyhedron(Matrix matrix, Vector rightSides, List<Vector> vertices) {
    static Polyhedron of(Matrix matrix, Vector rightSides) {
        LinearProgram program = new Polyhedron(matrix, rightSides, List.of()).program();
        List<Constraint> planes = Equivalence.conditions(program);
        Set<Vector> vertices = new TreeSet<>(Polyhedron::compare);
        for (List<Constraint> chosen : Subsets.of(planes, matrix.width())) {
            Matrix.of(chosen.size(), i -> chosen.get(i).coefficients())
                    .inverse()
                    .map(inverse -> inverse.times(
                            Vector.of(chosen.size(), i -> chosen.get(i).rightSide())))
                    .filter(program::isFeasible)
                    .ifPresent(vertices::add);
        }
        return new Polyhedron(matrix, rightSides, List.copyOf(vertices));
    }

    static boolean isWhole(Vector point) {
        return point.all(Rational::isInteger);
    }

    /** With no objective. */
    LinearProgram program() {
        return LinearProgram.standard(Vector.zero(matrix.width()), matrix, rightSides);
    }

    List<Vector> fractionalVertices() {
        return vertices.stream().filter(vertex -> !isWhole(vertex)).toList();
    }

    boolean isIntegral() {
        return fractionalVertices().isEmpty();
    }

    boolean isBounded() {
        Vector ones = Vector.of(matrix.width(), j -> Rational.ONE);
        return Solver.solve(program().withObjective(Goal.MAX, ones, Rational.ZERO)) instanceof Outcome.Optimal;
    }

    /** The constraints that hold with equality at a point. */
    List<Integer> tightRows(Vector point) {
        Vector slacks = rightSides.subtract(matrix.times(point));
        return IndexLists.where(matrix.height(), row -> slacks.get(row).isZero());
    }

    private static int compare(Vector first, Vector second) {
        Vector gap = first.subtract(second);
        return gap.isZero() ? 0 : gap.get(gap.support().get(0)).signum();
    }
}

package pivotlab.exercise.modelling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pivotlab.exercise.Problem;
import pivotlab.exercise.formulation.Miswritten;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who turn a story into a program. */
public final class ModellingStudents implements Students {
    @Override
    public List<Invented> slips(Problem problem) {
        LinearProgram right = model(problem);
        List<LinearProgram> slips = new ArrayList<>(Miswritten.slipsIn(right));
        slips.add(Miswritten.withEachRow(
                right,
                row -> new Constraint(
                        row.coefficients(), row.relation(), row.rightSide().multiply(Rational.of(60)))));
        return slips.stream().map(Miswritten::sheet).toList();
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        LinearProgram right = model(problem);
        Vector best = ((Outcome.Optimal) Solver.solve(right)).x();
        LinearProgram fixed = right.withConstraints(IntStream.range(0, right.width())
                .mapToObj(j -> new Constraint(Vector.unit(right.width(), j), Relation.EQUAL, best.get(j)))
                .toList());
        return List.of(
                Miswritten.sheet(Miswritten.skeletonOf(right)).earningAtMost(Rational.ZERO),
                Miswritten.sheet(right.withConstraints(List.of())).earningAtMost(Rational.of(3, 10)),
                Miswritten.sheet(fixed).earningAtMost(Rational.of(9, 20)));
    }

    @Override
    public List<Invented> longWays(Problem problem) {
        LinearProgram right = model(problem);
        return List.of(Miswritten.sheet(right.withConstraints(Equivalence.conditions(right).stream()
                .flatMap(row -> Equivalence.halves(row).stream())
                .toList())));
    }

    private static LinearProgram model(Problem problem) {
        return ((ModellingProblem) problem).model().program();
    }
}

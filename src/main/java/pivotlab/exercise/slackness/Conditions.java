package pivotlab.exercise.slackness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Solver;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** What complementary slackness asks of multipliers y at a point x. */
record Conditions(LinearProgram program, Vector x) {
    /** The constraints with slack, whose multipliers must be zero. */
    List<Integer> looseRows() {
        return program.slacksAt(x).support();
    }

    /** The variables that are not zero, whose dual constraints must be tight. */
    List<Integer> usedColumns() {
        return x.support();
    }

    boolean isTight(int column, Vector y) {
        return program.column(column).dot(y).equals(program.costs().get(column));
    }

    /** The variables that are not zero, but whose dual constraints y leaves slack or breaks. */
    List<Integer> unmetColumns(Vector y) {
        return usedColumns().stream().filter(column -> !isTight(column, y)).toList();
    }

    List<Integer> pricedLooseRows(Vector y) {
        return looseRows().stream().filter(row -> !y.get(row).isZero()).toList();
    }

    int missedBy(Vector y) {
        return unmetColumns(y).size() + pricedLooseRows(y).size();
    }

    boolean areMetBy(Vector y) {
        return missedBy(y) == 0;
    }

    /** The answer of the worked solution: a dual feasible solution if there is one. */
    Optional<Vector> bestSolution() {
        return proof().or(this::anySolution);
    }

    /** Some solution of the equations, whatever its signs. */
    Optional<Vector> anySolution() {
        return solve(equations(usedColumns()));
    }

    /**
     * Whether "none" is a right answer. A free variable's dual constraint is an equation even where the variable is
     * zero, and a student may count it among the equations or not.
     */
    boolean mayHaveNoSolution() {
        List<Integer> columns = IndexLists.where(
                program.width(), j -> !x.get(j).isZero() || program.signs().get(j) == Sign.FREE);
        return solve(equations(columns)).isEmpty();
    }

    boolean haveManySolutions() {
        return anySolution().isPresent() && rows(equations(usedColumns())).rank() < program.height();
    }

    /** A dual feasible solution, which exists exactly when x is feasible and optimal. */
    Optional<Vector> proof() {
        if (!program.isFeasible(x) || anySolution().isEmpty()) {
            return Optional.empty();
        }
        return haveManySolutions() ? feasiblePoint(proofs()) : anySolution().filter(program.dual()::isFeasible);
    }

    /** The solutions that are dual feasible, as a program with no objective. */
    LinearProgram proofs() {
        LinearProgram dual = program.dual().withObjective(Goal.MAX, Vector.zero(program.height()), Rational.ZERO);
        List<Constraint> rows = new ArrayList<>(equations(usedColumns()));
        rows.addAll(dual.constraints());
        return dual.withConstraints(rows);
    }

    private static Optional<Vector> feasiblePoint(LinearProgram set) {
        return Solver.solve(set) instanceof Outcome.Optimal found ? Optional.of(found.x()) : Optional.empty();
    }

    private List<Constraint> equations(List<Integer> columns) {
        List<Constraint> equations = new ArrayList<>();
        for (int row : looseRows()) {
            equations.add(new Constraint(Vector.unit(program.height(), row), Relation.EQUAL, Rational.ZERO));
        }
        for (int column : columns) {
            equations.add(new Constraint(
                    program.column(column), Relation.EQUAL, program.costs().get(column)));
        }
        return equations;
    }

    private Optional<Vector> solve(List<Constraint> equations) {
        if (equations.isEmpty()) {
            return Optional.of(Vector.zero(program.height()));
        }
        return rows(equations)
                .solve(Vector.of(equations.size(), i -> equations.get(i).rightSide()));
    }

    private static Matrix rows(List<Constraint> equations) {
        return new Matrix(equations.stream().map(Constraint::coefficients).toList());
    }
}

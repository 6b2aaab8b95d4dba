package pivotlab.exercise.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pivotlab.lp.Constraint;
import pivotlab.lp.Equivalence;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Limits;
import pivotlab.syntax.ProgramReader;

/** Takes a student's own variables, such as slacks or totals, out of a program without changing what it says. */
public final class ProgramProjection {
    private static final int MOST_ROWS = 2 * Limits.PROGRAM_ROWS;
    private static final int MOST_BITS = 256;

    /** The coefficients and then the right side. A row that was a sign has the line 0. */
    private record Row(Vector numbers, Relation relation, int line) {}

    private final LinearProgram program;
    private final List<Row> rows = new ArrayList<>();

    /** The costs and then minus the constant, so that the objective changes as a row does. */
    private Vector objective;

    private ProgramProjection(ProgramReader.Reading reading) {
        program = reading.program();
        objective = program.costs().append(program.objective().constant().negate());
        for (int i = 0; i < program.height(); i++) {
            add(program.constraints().get(i), reading.lines().get(i));
        }
    }

    /**
     * The program in exactly these variables; one that it does not mention is free. Empty if the objective depends on
     * another that no equation settles, or if the rows grow too many.
     */
    public static Optional<ProgramReader.Reading> onto(List<Variable> kept, ProgramReader.Reading reading) {
        return new ProgramProjection(reading).project(kept);
    }

    /** Whether a variable stands in the objective or in a constraint. */
    public static boolean uses(LinearProgram program, Variable variable) {
        int column = program.variables().indexOf(variable);
        return column >= 0
                && !program.column(column).append(program.costs().get(column)).isZero();
    }

    public static List<Variable> usedIn(LinearProgram program) {
        return program.variables().stream()
                .filter(variable -> uses(program, variable))
                .toList();
    }

    private Optional<ProgramReader.Reading> project(List<Variable> kept) {
        List<Integer> others = new ArrayList<>();
        for (int j = 0; j < program.width(); j++) {
            if (!kept.contains(program.variables().get(j))) {
                others.add(j);
                Equivalence.signRow(program, j).ifPresent(sign -> add(sign, 0));
            }
        }
        others.removeIf(this::substitute);
        for (int column : others) {
            if (!combine(column)) {
                return Optional.empty();
            }
        }
        return rows.stream().allMatch(ProgramProjection::isSmall) ? Optional.of(reading(kept)) : Optional.empty();
    }

    private void add(Constraint row, int line) {
        rows.add(new Row(row.coefficients().append(row.rightSide()), row.relation(), line));
    }

    /** Solves an equation for the variable, if one has it. */
    private boolean substitute(int column) {
        Optional<Row> found = rows.stream()
                .filter(row -> row.relation() == Relation.EQUAL
                        && !row.numbers().get(column).isZero())
                .findFirst();
        if (found.isEmpty()) {
            return false;
        }
        Row equation = found.get();
        Vector unit = equation.numbers().scale(equation.numbers().get(column).reciprocal());
        rows.remove(equation);
        rows.replaceAll(row -> row.numbers().get(column).isZero()
                ? row
                : new Row(
                        row.numbers().addMultiple(row.numbers().get(column).negate(), unit),
                        row.relation(),
                        row.line() == 0 ? equation.line() : row.line()));
        objective = objective.addMultiple(objective.get(column).negate(), unit);
        return true;
    }

    /** One step of Fourier and Motzkin: each upper bound on the variable is set against each lower bound. */
    private boolean combine(int column) {
        rows.replaceAll(row -> row.relation() == Relation.AT_LEAST
                ? new Row(row.numbers().negate(), Relation.AT_MOST, row.line())
                : row);
        List<Row> upper = rows.stream()
                .filter(row -> row.numbers().get(column).signum() > 0)
                .toList();
        List<Row> lower = rows.stream()
                .filter(row -> row.numbers().get(column).signum() < 0)
                .toList();
        rows.removeIf(row -> !row.numbers().get(column).isZero());
        if (!objective.get(column).isZero() || rows.size() + upper.size() * lower.size() > MOST_ROWS) {
            return false;
        }
        for (Row above : upper) {
            for (Row below : lower) {
                Rational factor = above.numbers()
                        .get(column)
                        .divide(below.numbers().get(column))
                        .negate();
                rows.add(new Row(
                        above.numbers().addMultiple(factor, below.numbers()),
                        Relation.AT_MOST,
                        Math.max(above.line(), below.line())));
            }
        }
        return rows.stream().allMatch(ProgramProjection::isSmall);
    }

    private static boolean isSmall(Row row) {
        return row.numbers().all(number -> number.bitLength() <= MOST_BITS);
    }

    private ProgramReader.Reading reading(List<Variable> kept) {
        int last = program.width();
        List<Integer> columns = kept.stream().map(program.variables()::indexOf).toList();
        rows.sort(Comparator.comparingInt(Row::line));
        List<Constraint> constraints = rows.stream()
                .map(row -> new Constraint(
                        pick(row.numbers(), columns),
                        row.relation(),
                        row.numbers().get(last)))
                .toList();
        List<Sign> signs = columns.stream()
                .map(j -> j < 0 ? Sign.FREE : program.signs().get(j))
                .toList();
        Expression costs = new Expression(
                kept, pick(objective, columns), objective.get(last).negate());
        return new ProgramReader.Reading(
                new LinearProgram(program.goal(), costs, constraints, signs),
                rows.stream().map(Row::line).toList(),
                List.of());
    }

    private static Vector pick(Vector numbers, List<Integer> columns) {
        return Vector.of(columns.size(), k -> columns.get(k) < 0 ? Rational.ZERO : numbers.get(columns.get(k)));
    }
}

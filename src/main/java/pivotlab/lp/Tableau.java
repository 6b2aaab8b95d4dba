package pivotlab.lp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * One state of the simplex method for a maximum, whatever notation shows it.
 *
 * <pre>
 *   row i      a_i1 ... a_in |  b_i     basis.get(i) is the row's basic variable
 *   last row   c_1  ... c_n  | -z       reduced costs: optimal when none is positive
 * </pre>
 *
 * <p>A student's tableau is one too, so the basic columns need not be unit columns.
 *
 * @param determinant the size of the basis matrix's determinant: the product of the pivots so far
 */
public record Tableau(List<Variable> variables, Matrix cells, List<Integer> basis, Rational determinant) {
    public Tableau {
        variables = List.copyOf(variables);
        basis = List.copyOf(basis);
    }

    /** The first tableau of a maximum with "at most" rows, whose slack variables form the basis. */
    public static Tableau initial(LinearProgram program, List<Variable> slacks) {
        int height = program.height();
        List<Vector> rows = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            Constraint row = program.constraints().get(i);
            rows.add(row.coefficients().append(Vector.unit(height, i)).append(row.rightSide()));
        }
        rows.add(program.costs()
                .append(Vector.zero(height))
                .append(program.objective().constant().negate()));
        List<Variable> variables = new ArrayList<>(program.variables());
        variables.addAll(slacks);
        List<Integer> basis = new ArrayList<>();
        for (int column = program.width(); column < variables.size(); column++) {
            basis.add(column);
        }
        return new Tableau(variables, new Matrix(rows), basis, Rational.ONE);
    }

    /** The number of constraint rows, which is also the index of the objective row. */
    public int height() {
        return basis.size();
    }

    /** The number of variables, which is also the index of the right-side column. */
    public int width() {
        return variables.size();
    }

    public Rational entry(int row, int column) {
        return cells.get(row, column);
    }

    public Rational rightSide(int row) {
        return cells.get(row, width());
    }

    public Rational reducedCost(int column) {
        return cells.get(height(), column);
    }

    public Rational value() {
        return cells.get(height(), width()).negate();
    }

    public Variable basicVariable(int row) {
        return variables.get(basis.get(row));
    }

    public boolean isBasic(int column) {
        return rowOf(column) >= 0;
    }

    /** -1 for a column that is not basic. */
    public int rowOf(int basicColumn) {
        int row = height() - 1;
        while (row >= 0 && basis.get(row) != basicColumn) {
            row--;
        }
        return row;
    }

    public List<Integer> nonbasic() {
        List<Integer> columns = new ArrayList<>();
        for (int j = 0; j < width(); j++) {
            if (!isBasic(j)) {
                columns.add(j);
            }
        }
        return List.copyOf(columns);
    }

    /** Whether another state has the same basis, in any order. */
    public boolean hasBasisOf(Tableau other) {
        for (int i = 0; i < height(); i++) {
            if (!other.isBasic(basis.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The basis without its order, which is what identifies a state. */
    public Set<Integer> basisSet() {
        return Set.copyOf(basis);
    }

    /** The basic solution, with a value for every variable. */
    public Vector point() {
        return Vector.of(width(), j -> isBasic(j) ? rightSide(rowOf(j)) : Rational.ZERO);
    }

    /** How every variable changes as a nonbasic one grows by 1. */
    public Vector direction(int column) {
        return Vector.of(width(), j -> isBasic(j) ? entry(rowOf(j), column).negate() : Rational.ZERO)
                .with(column, Rational.ONE);
    }

    public boolean isFeasible() {
        for (int i = 0; i < height(); i++) {
            if (rightSide(i).signum() < 0) {
                return false;
            }
        }
        return true;
    }

    /** The rows whose basic variable is negative, smallest index of that variable first. */
    public List<Integer> infeasibleRows() {
        return IntStream.range(0, height())
                .filter(i -> rightSide(i).signum() < 0)
                .boxed()
                .sorted(Comparator.comparing(basis::get))
                .toList();
    }

    /** The nonbasic columns whose growth raises a row's basic variable. */
    public List<Integer> raisingColumns(int row) {
        return nonbasic().stream().filter(j -> entry(row, j).signum() < 0).toList();
    }

    /** The rows that no nonnegative point can meet, each of which proves the program infeasible. */
    public List<Integer> impossibleRows() {
        return infeasibleRows().stream()
                .filter(i -> raisingColumns(i).isEmpty())
                .toList();
    }

    public boolean isDegenerate() {
        for (int i = 0; i < height(); i++) {
            if (rightSide(i).isZero()) {
                return true;
            }
        }
        return false;
    }

    /** The nonbasic columns with a positive reduced cost. */
    public List<Integer> improvingColumns() {
        List<Integer> columns = new ArrayList<>();
        for (int j = 0; j < width(); j++) {
            if (reducedCost(j).signum() > 0 && !isBasic(j)) {
                columns.add(j);
            }
        }
        return columns;
    }

    public boolean isOptimal() {
        return improvingColumns().isEmpty();
    }

    /** The improving columns that no row limits. */
    public List<Integer> unboundedColumns() {
        List<Integer> columns = new ArrayList<>();
        for (int column : improvingColumns()) {
            if (limitingRows(column).isEmpty()) {
                columns.add(column);
            }
        }
        return columns;
    }

    /** Whether the method may stop here, at an optimum or with proof that there is none. */
    public boolean isFinal() {
        return isOptimal() || !unboundedColumns().isEmpty();
    }

    /** The rows that take part in a column's ratio test. */
    public List<Integer> limitingRows(int column) {
        List<Integer> rows = new ArrayList<>();
        for (int i = 0; i < height(); i++) {
            if (entry(i, column).signum() > 0) {
                rows.add(i);
            }
        }
        return rows;
    }

    public Rational ratio(int row, int column) {
        return rightSide(row).divide(entry(row, column));
    }

    /** Whether the exchange can be carried out at all, wise or not. */
    public boolean canPivot(Pivot pivot) {
        return !isBasic(pivot.entering())
                && isBasic(pivot.leaving())
                && !entry(rowOf(pivot.leaving()), pivot.entering()).isZero();
    }

    /** The next state. The entering variable takes the leaving variable's row. */
    public Tableau pivot(Pivot pivot) {
        int row = rowOf(pivot.leaving());
        List<Integer> next = new ArrayList<>(basis);
        next.set(row, pivot.entering());
        Rational size = determinant.multiply(entry(row, pivot.entering())).abs();
        return new Tableau(variables, cells.pivot(row, pivot.entering()), next, size);
    }

    /** The state with this basis, row for row, unless its columns are dependent. */
    public Optional<Tableau> atBasis(List<Integer> target) {
        Tableau state = this;
        for (int entering : target) {
            if (!state.isBasic(entering)) {
                Optional<Pivot> exchange = state.basis.stream()
                        .filter(leaving -> !target.contains(leaving))
                        .map(leaving -> new Pivot(entering, leaving))
                        .filter(state::canPivot)
                        .findFirst();
                if (exchange.isEmpty()) {
                    return Optional.empty();
                }
                state = state.pivot(exchange.get());
            }
        }
        List<Vector> rows = new ArrayList<>();
        for (int column : target) {
            rows.add(state.cells.row(state.rowOf(column)));
        }
        rows.add(state.cells.row(height()));
        return Optional.of(new Tableau(variables, new Matrix(rows), target, state.determinant));
    }

    /** The state in a run of its variables, which must hold the whole basis. The others are fixed at zero. */
    public Tableau slice(int from, int to) {
        Matrix kept = Matrix.of(height() + 1, i -> cells.row(i).slice(from, to).append(rightSide(i)));
        List<Integer> shifted = basis.stream().map(column -> column - from).toList();
        return new Tableau(variables.subList(from, to), kept, shifted, determinant);
    }

    public Tableau withCells(Matrix newCells) {
        return new Tableau(variables, newCells, basis, determinant);
    }

    /** The same rows under another objective, which is rewritten in the nonbasic variables. */
    public Tableau withObjective(Vector costs, Rational constant) {
        Vector objective = costs.append(constant.negate());
        for (int i = 0; i < height(); i++) {
            objective = objective.addMultiple(costs.get(basis.get(i)).negate(), cells.row(i));
        }
        return withCells(cells.withRow(height(), objective));
    }

    // Written out, since the generated ones are slow to link at each start.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Tableau other
                && cells.equals(other.cells)
                && basis.equals(other.basis)
                && variables.equals(other.variables)
                && determinant.equals(other.determinant);
    }

    @Override
    public int hashCode() {
        return 31 * cells.hashCode() + basis.hashCode();
    }
}

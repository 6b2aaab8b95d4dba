package pivotlab.render.typeset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.exercise.Plot;
import pivotlab.exercise.pivoting.ShownState;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.Sign;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Lays out programs, dictionaries and tableaux so that like terms and signs stand above one another. */
public final class Grids {
    private Grids() {}

    /** The two labels are the template's words for the goal and for "subject to". */
    public static Grid program(LinearProgram program, String goal, String subjectTo) {
        List<Grid.Row> rows = new ArrayList<>();
        Rational constant = program.objective().constant();
        List<String> objective = labelled(goal, terms(program.variables(), program.costs()));
        objective.add(constant.isZero() ? "" : constant.signum() < 0 ? "-" : "+");
        objective.add(constant.isZero() ? "" : Tex.of(constant.abs()));
        rows.add(row(objective));
        for (Constraint constraint : program.constraints()) {
            List<String> cells =
                    labelled(rows.size() == 1 ? subjectTo : "", terms(program.variables(), constraint.coefficients()));
            cells.addAll(List.of(Tex.of(constraint.relation()), Tex.of(constraint.rightSide())));
            rows.add(row(cells));
        }
        for (Sign sign : program.signsInUse()) {
            String names =
                    program.variablesThatAre(sign).stream().map(Plot::formula).collect(Collectors.joining(", "));
            rows.add(signRow(rows.size() == 1 ? subjectTo : "", names, sign, 2 * program.width()));
        }
        List<Grid.Column> columns = new ArrayList<>(List.of(Grid.Column.LEFT));
        columns.addAll(termColumns(program.width() + 1));
        return new Grid(true, columns, rows);
    }

    static Grid state(ShownState state) {
        return state.notation() == Notation.DICTIONARY ? dictionary(state) : tableau(state);
    }

    /** A table of values under a header, which is ruled off. */
    static Grid table(List<List<String>> formulas) {
        List<Grid.Row> rows = new ArrayList<>();
        formulas.forEach(
                cells -> rows.add(new Grid.Row(cells.stream().map(Grid.Cell::of).toList(), rows.size() == 1)));
        List<Grid.Column> columns =
                new ArrayList<>(Collections.nCopies(formulas.get(0).size(), Grid.Column.RIGHT));
        if (columns.size() > 1) {
            columns.set(1, Grid.Column.RIGHT.ruled());
        }
        return new Grid(false, columns, rows);
    }

    private static Grid dictionary(ShownState state) {
        Tableau tableau = state.tableau();
        List<Integer> nonbasic = tableau.nonbasic();
        List<Grid.Row> rows = new ArrayList<>();
        for (int row : Notation.DICTIONARY.rowOrder(tableau)) {
            List<String> cells = new ArrayList<>();
            Collections.addAll(
                    cells, label(tableau, row), "=", Tex.of(Notation.DICTIONARY.shown(tableau, row, tableau.width())));
            for (int column : nonbasic) {
                addTerm(
                        cells,
                        Notation.DICTIONARY.shown(tableau, row, column),
                        tableau.variables().get(column));
            }
            if (state.row().equals(Optional.of(row))) {
                int pivotCell = 4 + 2 * nonbasic.indexOf(state.column().orElseThrow());
                cells.set(pivotCell, "\\boxed{" + cells.get(pivotCell) + "}");
            }
            rows.add(shaded(cells, -1, false, rows.size() == 1));
        }
        List<Grid.Column> columns = new ArrayList<>(List.of(Grid.Column.RIGHT));
        columns.addAll(termColumns(nonbasic.size() + 1));
        return new Grid(true, columns, rows);
    }

    private static Grid tableau(ShownState state) {
        Tableau tableau = state.tableau();
        Notation notation = state.notation();
        List<String> header =
                new ArrayList<>(tableau.variables().stream().map(Plot::formula).toList());
        if (notation.hasZColumn()) {
            header.add(notation.zPosition(tableau.width()), "z");
        }
        header.add(0, "");
        header.add("\\text{rhs}");
        int shift = notation == Notation.Z_ROW ? 2 : 1;
        int markedColumn = state.column().map(column -> column + shift).orElse(-1);
        List<Grid.Row> rows = new ArrayList<>(List.of(shaded(header, markedColumn, false, false)));
        Matrix page = notation.page(tableau);
        List<Integer> order = notation.rowOrder(tableau);
        for (int i = 0; i < order.size(); i++) {
            int row = order.get(i);
            boolean objective = row == tableau.height();
            List<String> cells =
                    new ArrayList<>(List.of(objective && notation == Notation.TABLEAU ? "-z" : label(tableau, row)));
            page.row(i).entries().forEach(entry -> cells.add(Tex.of(entry)));
            boolean marked = state.row().equals(Optional.of(row));
            if (marked) {
                cells.set(markedColumn, "\\boxed{" + cells.get(markedColumn) + "}");
            }
            rows.add(shaded(cells, markedColumn, marked, i == 0 || objective || order.get(i - 1) == tableau.height()));
        }
        List<Grid.Column> columns = new ArrayList<>(Collections.nCopies(header.size(), Grid.Column.RIGHT));
        columns.set(1, Grid.Column.RIGHT.ruled());
        columns.set(header.size() - 1, Grid.Column.RIGHT.ruled());
        return new Grid(false, columns, rows);
    }

    private static String label(Tableau tableau, int row) {
        return row == tableau.height() ? "z" : Plot.formula(tableau.basicVariable(row));
    }

    /** A sign and a term for each variable, of which the first carries its own sign. */
    private static List<String> terms(List<Variable> variables, Vector coefficients) {
        List<String> cells = new ArrayList<>();
        int first = -1;
        for (int j = 0; j < variables.size(); j++) {
            addTerm(cells, coefficients.get(j), variables.get(j));
            first = first < 0 && !coefficients.get(j).isZero() ? j : first;
        }
        if (first >= 0) {
            String sign = cells.set(2 * first, "");
            cells.set(2 * first + 1, sign.equals("-") ? sign + cells.get(2 * first + 1) : cells.get(2 * first + 1));
        } else if (!cells.isEmpty()) {
            cells.set(cells.size() - 1, "0");
        }
        return cells;
    }

    private static void addTerm(List<String> cells, Rational coefficient, Variable variable) {
        cells.add(coefficient.isZero() ? "" : coefficient.signum() < 0 ? "-" : "+");
        cells.add(coefficient.isZero() ? "" : Tex.term(coefficient, variable));
    }

    private static List<Grid.Column> termColumns(int terms) {
        List<Grid.Column> columns = new ArrayList<>();
        for (int term = 0; term < terms; term++) {
            Collections.addAll(columns, Grid.Column.CENTRE, Grid.Column.RIGHT);
        }
        return columns;
    }

    private static List<String> labelled(String label, List<String> cells) {
        List<String> all = new ArrayList<>(List.of(label.isEmpty() ? "" : "\\text{" + label + "}\\quad"));
        all.addAll(cells);
        return all;
    }

    private static Grid.Row signRow(String label, String names, Sign sign, int span) {
        List<Grid.Cell> cells = new ArrayList<>(
                List.of(Grid.Cell.of(labelled(label, List.of()).get(0)), new Grid.Cell(names, span, false)));
        if (sign == Sign.FREE) {
            cells.add(new Grid.Cell("\\text{free}", 2, false));
        } else {
            cells.addAll(List.of(Grid.Cell.of(sign == Sign.NONNEGATIVE ? "\\ge" : "\\le"), Grid.Cell.of("0")));
        }
        return new Grid.Row(cells, false);
    }

    private static Grid.Row row(List<String> formulas) {
        return shaded(formulas, -1, false, false);
    }

    private static Grid.Row shaded(List<String> formulas, int column, boolean wholeRow, boolean ruleAbove) {
        List<Grid.Cell> cells = new ArrayList<>(formulas.size());
        for (int j = 0; j < formulas.size(); j++) {
            cells.add(new Grid.Cell(formulas.get(j), 1, wholeRow || j == column));
        }
        return new Grid.Row(cells, ruleAbove);
    }
}

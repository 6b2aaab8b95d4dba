package pivotlab.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.exercise.Plot;
import pivotlab.exercise.pivoting.ShownState;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.Sign;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Lays out programs, dictionaries and tableaux so that like terms and signs stand above one another. */
final class Grids {
    private Grids() {}

    /** The two labels are the template's words for the goal and for "subject to". */
    static Grid program(LinearProgram program, String goal, String subjectTo) {
        List<Grid.Row> rows = new ArrayList<>();
        Rational constant = program.objective().constant();
        List<String> objective = labelled(goal, terms(program.variables(), program.costs(), true));
        objective.add(constant.isZero() ? "" : constant.signum() < 0 ? "-" : "+");
        objective.add(constant.isZero() ? "" : Tex.of(constant.abs()));
        rows.add(row(objective));
        for (Constraint constraint : program.constraints()) {
            List<String> cells = labelled(
                    rows.size() == 1 ? subjectTo : "", terms(program.variables(), constraint.coefficients(), true));
            cells.addAll(List.of(Tex.of(constraint.relation()), Tex.of(constraint.rightSide())));
            rows.add(row(cells));
        }
        for (Sign sign : Sign.values()) {
            String names = IntStream.range(0, program.width())
                    .filter(j -> program.signs().get(j) == sign)
                    .mapToObj(j -> Plot.formula(program.variables().get(j)))
                    .collect(Collectors.joining(", "));
            if (!names.isEmpty()) {
                rows.add(signRow(rows.size() == 1 ? subjectTo : "", names, sign, 2 * program.width()));
            }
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
        List<Variable> variables =
                nonbasic.stream().map(tableau.variables()::get).toList();
        List<Grid.Row> rows = new ArrayList<>();
        for (int row : Notation.DICTIONARY.rowOrder(tableau)) {
            Expression right = Notation.dictionaryRow(tableau, row);
            List<String> cells = new ArrayList<>(List.of(label(tableau, row), "=", Tex.of(right.constant())));
            cells.addAll(terms(
                    variables,
                    Vector.of(nonbasic.size(), k -> right.coefficients().get(nonbasic.get(k))),
                    false));
            if (state.row().equals(Optional.of(row))) {
                int pivotCell = 4 + 2 * nonbasic.indexOf(state.column().orElseThrow());
                cells.set(pivotCell, "\\boxed{" + cells.get(pivotCell) + "}");
            }
            rows.add(new Grid.Row(cells.stream().map(Grid.Cell::of).toList(), rows.size() == 1));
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

    /** A sign and a term for each variable. If the terms start the line, the first carries its own sign. */
    private static List<String> terms(List<Variable> variables, Vector coefficients, boolean startsLine) {
        List<String> cells = new ArrayList<>();
        boolean first = startsLine;
        for (int j = 0; j < variables.size(); j++) {
            Rational coefficient = coefficients.get(j);
            String sign = coefficient.signum() < 0 ? "-" : "+";
            String term = Tex.term(coefficient, variables.get(j));
            if (coefficient.isZero()) {
                cells.addAll(List.of("", first && j == variables.size() - 1 ? "0" : ""));
            } else {
                cells.addAll(first ? List.of("", sign.replace("+", "") + term) : List.of(sign, term));
                first = false;
            }
        }
        return cells;
    }

    private static List<Grid.Column> termColumns(int terms) {
        return IntStream.range(0, 2 * terms)
                .mapToObj(i -> i % 2 == 0 ? Grid.Column.CENTRE : Grid.Column.RIGHT)
                .toList();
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
        List<Grid.Cell> cells = IntStream.range(0, formulas.size())
                .mapToObj(j -> new Grid.Cell(formulas.get(j), 1, wholeRow || j == column))
                .toList();
        return new Grid.Row(cells, ruleAbove);
    }
}

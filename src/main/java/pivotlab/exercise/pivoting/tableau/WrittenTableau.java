package pivotlab.exercise.pivoting.tableau;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pivotlab.answer.Equation;
import pivotlab.answer.Grid;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.exercise.pivoting.Board;
import pivotlab.lp.Notation;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/**
 * A tableau or dictionary as a student wrote it. The rows are in the student's order; the columns are the variables,
 * the right side, and then z's if it was given. A dictionary is held as its {@link Notation#TABLEAU}.
 *
 * @param objectiveRow known for a dictionary, where z names it
 */
public record WrittenTableau(List<List<Numeral>> rows, Optional<Integer> objectiveRow) {
    private static final Variable OBJECTIVE = new Variable("z");

    /** What may stand over the column of the rows' labels. */
    private static final Set<String> LABELS =
            Set.of("basis", "basic", "var", "vars", "variable", "variables", "bv", "xb", "x_b", "row", "eq");

    /** A state on a board, which may still have the columns of an earlier stage. */
    public static Shape<WrittenTableau> shape(Board board) {
        if (board.notation() == Notation.DICTIONARY) {
            return equations(board).map(equations -> dictionary(equations, board));
        }
        Shape<WrittenTableau> due = table(board, 0).map(table -> tableau(table, board));
        return board.earlier()
                .map(earlier -> due.orElse(table(earlier, 0).map(table -> withKeptColumns(table, board, earlier))))
                .orElse(due);
    }

    /** What any state on a board looks like, also once so many of its variables are dropped. */
    public static Shape<?> outline(Board board, int dropped) {
        return board.notation() == Notation.DICTIONARY ? equations(board) : table(board, dropped);
    }

    /** In phase one, the real objective may be carried along in a row of its own. */
    private static Shape<Grid> table(Board board, int dropped) {
        List<Integer> widths = new ArrayList<>();
        for (int variables : List.of(board.start().width(), board.start().width() - dropped)) {
            widths.addAll(
                    board.notation().hasZColumn() ? List.of(variables + 2, variables + 1) : List.of(variables + 1));
        }
        int height = board.start().height() + 1;
        return Shapes.table(
                board.procedure().hasSecondObjective() ? List.of(height, height + 1) : List.of(height),
                widths.stream().distinct().toList());
    }

    private static Shape<List<Equation>> equations(Board board) {
        Names names = board.names().plus(OBJECTIVE);
        board.procedure().objectiveNames().forEach(name -> names.alias(name, OBJECTIVE));
        return Shapes.equations(names, board.start().height() + 1);
    }

    int width() {
        return rows.get(0).size();
    }

    int mostPlaces() {
        int most = 0;
        for (List<Numeral> row : rows) {
            for (Numeral numeral : row) {
                most = Math.max(most, numeral.places());
            }
        }
        return most;
    }

    /** False if a variable stands in several rows, as one that has just entered does not. */
    boolean mayHaveBasic(int column) {
        return rowsWith(column).size() <= 1;
    }

    /** The basis that its unit columns show, if they show one. */
    public Optional<List<Integer>> basis(int variables) {
        return Optional.of(List.copyOf(unitColumns(variables).values()))
                .filter(basis -> basis.size() == rows.size() - 1);
    }

    /** For each row that has one, the first variable that is in that row alone. */
    Map<Integer, Integer> unitColumns(int variables) {
        Map<Integer, Integer> columnOfRow = new TreeMap<>();
        for (int column = 0; column < variables; column++) {
            List<Integer> nonzero = rowsWith(column);
            if (nonzero.size() == 1) {
                columnOfRow.putIfAbsent(nonzero.get(0), column);
            }
        }
        return columnOfRow;
    }

    private List<Integer> rowsWith(int column) {
        return IndexLists.where(
                rows.size(), i -> !rows.get(i).get(column).value().isZero());
    }

    private static WrittenTableau tableau(Grid table, Board board) {
        List<Integer> order = columnsByHeader(table, board).orElseGet(() -> usualColumns(table, board));
        List<List<Numeral>> rows = table.rows().stream()
                .map(row -> order.stream().map(row::get).toList())
                .toList();
        return new WrittenTableau(
                rows.size() > board.start().height() + 1 ? SecondObjective.without(rows, board) : rows,
                Optional.empty());
    }

    /** A tableau that still has the columns of an earlier stage, which are passed over. */
    private static WrittenTableau withKeptColumns(Grid table, Board board, Board earlier) {
        WrittenTableau wide = tableau(table, earlier);
        List<Integer> due = IntStream.range(0, wide.width())
                .filter(j -> j >= earlier.start().width()
                        || board.start()
                                .variables()
                                .contains(earlier.start().variables().get(j)))
                .boxed()
                .toList();
        List<List<Numeral>> rows = wide.rows().stream()
                .map(row -> due.stream().map(row::get).toList())
                .toList();
        // An objective row with nothing in these columns is still that of the earlier stage.
        boolean hasObjective = rows.stream()
                .noneMatch(row ->
                        Numeral.values(row.subList(0, board.start().width())).isZero());
        if (!hasObjective) {
            throw new Unreadable(Message.of("pivoting.earlier-objective"));
        }
        return new WrittenTableau(rows, Optional.empty());
    }

    /** For each variable, the right side and z, the column of the table that holds it. */
    private static List<Integer> usualColumns(Grid table, Board board) {
        int variables = board.start().width();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, table.width()).boxed().toList());
        if (table.width() == variables + 2) {
            order.add(order.remove(board.notation().zPosition(variables)));
        }
        return order;
    }

    /** A header that names every variable may put the columns in any order. */
    private static Optional<List<Integer>> columnsByHeader(Grid table, Board board) {
        List<Variable> variables = board.start().variables();
        List<String> header = new ArrayList<>(table.header());
        header.removeIf(
                name -> LABELS.contains(name) && board.names().find(name).isEmpty());
        if (header.size() == table.width() - 1) {
            header.add("rhs");
        }
        if (header.size() != table.width()) {
            return Optional.empty();
        }
        Map<Integer, Integer> columns = new TreeMap<>();
        for (int j = 0; j < header.size(); j++) {
            int other = variables.size() + (board.procedure().objectiveNames().contains(header.get(j)) ? 1 : 0);
            columns.put(
                    board.names().find(header.get(j)).map(variables::indexOf).orElse(other), j);
        }
        boolean complete = IntStream.range(0, table.width()).allMatch(columns::containsKey);
        return complete ? Optional.of(List.copyOf(columns.values())) : Optional.empty();
    }

    private static WrittenTableau dictionary(List<Equation> equations, Board board) {
        List<List<Numeral>> rows = new ArrayList<>();
        List<Integer> objectives = new ArrayList<>();
        for (Equation equation : equations) {
            LinearForm form = equation.left().subtract(equation.right());
            Rational z = form.coefficient(OBJECTIVE).value();
            if (!z.isZero()) {
                objectives.add(rows.size());
                form = form.divide(z.negate());
            }
            List<Numeral> row = new ArrayList<>();
            for (Variable variable : board.start().variables()) {
                row.add(form.coefficient(variable));
            }
            row.add(form.constant().negate());
            rows.add(row);
        }
        int height = board.start().height();
        if (objectives.size() != 1 || rows.size() != height + 1) {
            throw new Unreadable(
                    Message.of("pivoting.equation-count", height, objectives.size(), rows.size() - objectives.size()));
        }
        return new WrittenTableau(rows, Optional.of(objectives.get(0)));
    }
}

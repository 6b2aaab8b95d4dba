package pivotlab.exercise.pivoting;

import java.util.Comparator;
import java.util.List;
import pivotlab.lp.Notation;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Letters;
import pivotlab.syntax.Printer;

/** Says where a state is wrong, in the words and signs of the student's notation. */
record CellNames(Board board, TableauCheck comparison) {
    Message row(int row) {
        Tableau expected = comparison.expected();
        boolean objective = row == expected.height();
        if (board.notation() == Notation.DICTIONARY) {
            return Message.of("pivoting.equation", objective ? "z" : expected.basicVariable(row));
        }
        return objective
                ? Message.of("pivoting.objective-row", comparison.numberOf(row))
                : Message.of("pivoting.row", comparison.numberOf(row), expected.basicVariable(row));
    }

    Message cell(TableauCheck.Cell cell) {
        int variables = comparison.expected().width();
        boolean dictionary = board.notation() == Notation.DICTIONARY;
        if (cell.column() == variables) {
            return Message.of(dictionary ? "pivoting.constant" : "pivoting.right-side", row(cell.row()));
        }
        String name =
                cell.column() > variables ? "z" : board.variable(cell.column()).name();
        return Message.of(dictionary ? "pivoting.coefficient" : "pivoting.column", name, row(cell.row()));
    }

    Message cells(List<TableauCheck.Cell> cells) {
        return Message.places(cells.stream().map(this::cell).toList());
    }

    /** The right value of one cell, or the right rows. */
    Message correction() {
        List<TableauCheck.Cell> cells = comparison.differences();
        if (cells.size() == 1 && !isBasicInDictionary(cells.get(0))) {
            TableauCheck.Cell cell = cells.get(0);
            return Message.of(
                    "pivoting.cell-should-be",
                    onPage(cell, comparison.wanted(cell)),
                    onPage(cell, comparison.typed(cell).value()));
        }
        List<String> lines =
                Printer.state(comparison.expected(), board.notation()).lines().toList();
        List<Integer> order = board.notation().rowOrder(comparison.expected());
        return comparison.wrongRows().stream()
                .sorted(Comparator.comparingInt(comparison::numberOf))
                .map(row -> Message.of(
                        "pivoting.row-should-be",
                        row(row),
                        Letters.singleSpaced(lines.get(order.indexOf(row)).strip())))
                .reduce(Message.NONE, Message::then);
    }

    private boolean isBasicInDictionary(TableauCheck.Cell cell) {
        return board.notation() == Notation.DICTIONARY && comparison.expected().isBasic(cell.column());
    }

    private Rational onPage(TableauCheck.Cell cell, Rational held) {
        boolean dictionary = board.notation() == Notation.DICTIONARY;
        return dictionary
                ? held.multiply(Notation.DICTIONARY.factor(comparison.expected(), cell.row(), cell.column()))
                : held;
    }
}

package pivotlab.exercise.pivoting.tableau;

import java.util.Comparator;
import java.util.List;
import pivotlab.exercise.pivoting.Board;
import pivotlab.lp.Notation;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Letters;
import pivotlab.syntax.Printer;

/** Says where a state is wrong, in the words and signs of the student's notation. */
record CellNames(Board board, TableauCheck check) {
    Message row(int row) {
        Tableau expected = check.expected();
        boolean objective = row == expected.height();
        if (board.notation() == Notation.DICTIONARY) {
            return Message.of("pivoting.equation", objective ? "z" : expected.basicVariable(row));
        }
        return objective
                ? Message.of("pivoting.objective-row", check.numberOf(row))
                : Message.of("pivoting.row", check.numberOf(row), expected.basicVariable(row));
    }

    Message cell(TableauCheck.Cell cell) {
        int variables = check.expected().width();
        boolean dictionary = board.notation() == Notation.DICTIONARY;
        if (cell.column() == variables) {
            return Message.of(dictionary ? "pivoting.constant" : "pivoting.right-side", row(cell.row()));
        }
        String name = cell.column() > variables
                ? "z"
                : board.start().variables().get(cell.column()).name();
        return Message.of(dictionary ? "pivoting.coefficient" : "pivoting.column", name, row(cell.row()));
    }

    Message cells(List<TableauCheck.Cell> cells) {
        return Message.places(cells.stream().map(this::cell).toList());
    }

    /** The right value of one cell, or the right rows. */
    Message correction() {
        List<TableauCheck.Cell> cells = check.differences();
        if (cells.size() == 1 && !isBasicInDictionary(cells.get(0))) {
            TableauCheck.Cell cell = cells.get(0);
            return Message.of(
                    "pivoting.cell-should-be",
                    onPage(cell, check.wanted(cell)),
                    onPage(cell, check.typed(cell).value()));
        }
        List<String> lines =
                Printer.state(check.expected(), board.notation()).lines().toList();
        List<Integer> order = board.notation().rowOrder(check.expected());
        return check.wrongRows().stream()
                .sorted(Comparator.comparingInt(check::numberOf))
                .map(row -> Message.of(
                        "pivoting.row-should-be",
                        row(row),
                        Letters.singleSpaced(lines.get(order.indexOf(row)).strip())))
                .reduce(Message.none(), Message::then);
    }

    private boolean isBasicInDictionary(TableauCheck.Cell cell) {
        return board.notation() == Notation.DICTIONARY && check.expected().isBasic(cell.column());
    }

    private Rational onPage(TableauCheck.Cell cell, Rational held) {
        boolean dictionary = board.notation() == Notation.DICTIONARY;
        return dictionary
                ? held.multiply(Notation.DICTIONARY.factor(check.expected(), cell.row(), cell.column()))
                : held;
    }
}

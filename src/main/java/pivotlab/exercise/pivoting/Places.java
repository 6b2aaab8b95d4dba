package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import pivotlab.exercise.Marking;
import pivotlab.lp.Notation;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.syntax.Letters;
import pivotlab.syntax.Printer;

/** Says where a state is wrong, in the words and signs of the student's notation. */
record Places(Board board, Comparison comparison) {
    private static final int MOST_LISTED = 4;

    String row(int row) {
        Tableau expected = comparison.expected();
        boolean objective = row == expected.height();
        if (board.notation() == Notation.DICTIONARY) {
            return "the equation for " + (objective ? "z" : expected.basicVariable(row));
        }
        return "row " + comparison.numberOf(row)
                + (objective ? " (the objective)" : " (" + expected.basicVariable(row) + ")");
    }

    String cell(Comparison.Cell cell) {
        int variables = comparison.expected().width();
        boolean dictionary = board.notation() == Notation.DICTIONARY;
        if (cell.column() == variables) {
            return (dictionary ? "the constant in " : "the right side of ") + row(cell.row());
        }
        String name =
                cell.column() > variables ? "z" : board.variable(cell.column()).name();
        return (dictionary ? "the coefficient of " + name + " in " : "column " + name + " of ") + row(cell.row());
    }

    /** "A, B and C", cut short if there are many. */
    String cells(List<Comparison.Cell> cells) {
        List<String> names = new ArrayList<>(
                cells.stream().limit(MOST_LISTED).map(this::cell).toList());
        if (cells.size() > MOST_LISTED) {
            names.add(cells.size() - MOST_LISTED + " more");
        }
        String last = names.remove(names.size() - 1);
        return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
    }

    /** The right value of one cell, or the right rows. */
    String correction() {
        List<Comparison.Cell> cells = comparison.differences();
        if (cells.size() == 1 && !isBasicInDictionary(cells.get(0))) {
            Comparison.Cell cell = cells.get(0);
            return "It should be " + onPage(cell, comparison.wanted(cell)) + ", not "
                    + onPage(cell, comparison.typed(cell).value()) + ".";
        }
        List<String> lines =
                Printer.state(comparison.expected(), board.notation()).lines().toList();
        List<Integer> order = board.notation().rowOrder(comparison.expected());
        return comparison.wrongRows().stream()
                .sorted(Comparator.comparingInt(comparison::numberOf))
                .map(row -> Marking.sentence(row(row) + " should be `"
                        + Letters.singleSpaced(lines.get(order.indexOf(row)).strip()) + "`"))
                .collect(Collectors.joining(" "));
    }

    private boolean isBasicInDictionary(Comparison.Cell cell) {
        return board.notation() == Notation.DICTIONARY && comparison.expected().isBasic(cell.column());
    }

    private Rational onPage(Comparison.Cell cell, Rational held) {
        boolean dictionary = board.notation() == Notation.DICTIONARY;
        return dictionary
                ? held.multiply(Notation.DICTIONARY.factor(comparison.expected(), cell.row(), cell.column()))
                : held;
    }
}

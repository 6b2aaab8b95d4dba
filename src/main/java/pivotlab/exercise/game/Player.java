package pivotlab.exercise.game;

import java.util.List;
import pivotlab.lp.Goal;
import pivotlab.lp.Variable;
import pivotlab.syntax.Key;

/** The row player receives the matrix's entries, and the column player pays them. */
enum Player {
    ROW("row", "p"),
    COLUMN("column", "q");

    private final String line;
    private final String letter;

    Player(String line, String letter) {
        this.line = line;
        this.letter = letter;
    }

    /** "row" or "column". */
    String line() {
        return line;
    }

    Key key() {
        return Key.line(letter, line + " strategy", line + " player");
    }

    List<Variable> probabilities(int count) {
        return Variable.numbered(letter, count);
    }

    Player opponent() {
        return this == ROW ? COLUMN : ROW;
    }

    Goal goal() {
        return this == ROW ? Goal.MAX : Goal.MIN;
    }
}

package pivotlab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.lp.Notation;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.syntax.Numeral;

/** The numbers of one entry as the student wrote them, with the wrong ones picked out. It holds no right value. */
public sealed interface OwnWork {

    /** One number. */
    record Cell(Numeral number, boolean wrong) {}

    /** A plain matrix. */
    record Table(List<List<Cell>> rows) implements OwnWork {}

    /** A tableau or dictionary, its rows in the student's order. A dictionary is held as its tableau. */
    record State(Notation notation, List<Variable> variables, List<Row> rows) implements OwnWork {}

    /**
     * One row of a state.
     *
     * @param basic the column of its basic variable; the objective's row has none
     * @param cells one for each variable, the right side, and then z's if it was given
     */
    record Row(Optional<Integer> basic, List<Cell> cells) {}

    static OwnWork of(TypedMatrix typed, Matrix expected) {
        List<TypedMatrix.Cell> wrong = typed.differences(expected);
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Numeral> numerals : typed.rows()) {
            int row = rows.size();
            rows.add(IntStream.range(0, numerals.size())
                    .mapToObj(j -> new Cell(numerals.get(j), wrong.contains(new TypedMatrix.Cell(row, j))))
                    .toList());
        }
        return new Table(List.copyOf(rows));
    }
}

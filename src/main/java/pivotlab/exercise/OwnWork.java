package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import pivotlab.lp.Notation;
import pivotlab.lp.Variable;
import pivotlab.marking.WrittenMatrix;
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

    /** @deprecated a matrix that is checked through {@code Check} shows its own wrong cells */
    @Deprecated
    static OwnWork of(TypedMatrix typed, Matrix expected) {
        return new WrittenMatrix(typed.rows(), typed.decimals()).against(expected);
    }
}

package pivotlab.exercise.game;

import java.util.Optional;
import pivotlab.exercise.MixtureJudge;
import pivotlab.exercise.TypedMatrix;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Finds the one entry that a student must have miscopied, from the strategies that came of it. */
final class MiscopiedGame {
    private MiscopiedGame() {}

    /** The cell in which a change by a whole number would make both strategies optimal. */
    static Optional<TypedMatrix.Cell> changedCell(Matrix matrix, Vector p, Vector q) {
        // Even odds on both sides are the likeliest guess.
        if (!MixtureJudge.isMixture(p)
                || p.support().size() < 2
                || q.support().size() < 2
                || (MixtureJudge.isEven(p) && MixtureJudge.isEven(q))) {
            return Optional.empty();
        }
        Vector paid = Side.of(Player.ROW, matrix).against(p);
        for (int column : q.support()) {
            // Every other column that is played still pays the value.
            Rational value = paid.get(q.support().get(column == q.support().get(0) ? 1 : 0));
            for (int row : p.support()) {
                Rational change = value.subtract(paid.get(column)).divide(p.get(row));
                Vector miscopied =
                        matrix.row(row).with(column, matrix.get(row, column).add(change));
                Game own = new Game(matrix.withRow(row, miscopied), p, q, value);
                if (change.isInteger()
                        && !change.isZero()
                        && own.isOptimal(Player.ROW, p)
                        && own.isOptimal(Player.COLUMN, q)) {
                    return Optional.of(new TypedMatrix.Cell(row, column));
                }
            }
        }
        return Optional.empty();
    }
}

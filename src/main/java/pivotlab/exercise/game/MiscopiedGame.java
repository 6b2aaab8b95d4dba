package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.marking.WrittenMatrix;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Finds the one entry that a student must have miscopied, from the two mixed strategies that came of it. */
record MiscopiedGame(Game game, Vector p, Vector q) {
    /** Where two entries could give the same strategies, the student's value tells them apart. */
    Optional<Detour> find(Predicate<Rational> isWrittenValue) {
        List<Detour> found = q.support().stream()
                .flatMap(column -> p.support().stream().flatMap(row -> at(row, column).stream()))
                .toList();
        return Stream.concat(
                        found.stream().filter(slip -> slip.values().stream().anyMatch(isWrittenValue)), found.stream())
                .findFirst();
    }

    private Optional<Detour> at(int row, int column) {
        Matrix matrix = game.matrix();
        Vector paid = game.side(Player.ROW).against(p);
        // Every other column that is played still pays the value.
        Rational value = paid.get(q.support().get(column == q.support().get(0) ? 1 : 0));
        Rational entry = matrix.get(row, column);
        Rational copied = entry.add(value.subtract(paid.get(column)).divide(p.get(row)));
        Fault fault = Fault.of(Mistake.MISCOPIED, "game.miscopied", WrittenMatrix.cell(row, column));
        return Game.balanced(matrix.withRow(row, matrix.row(row).with(column, copied)), p, q)
                .filter(own -> isLikely(entry, copied) && isSolved(own))
                .map(own -> Detour.slip(own, fault));
    }

    /** Some large change gives many pairs of simple fractions, and also what follows from a slip in one strategy. */
    private boolean isLikely(Rational entry, Rational copied) {
        Rational change = copied.subtract(entry);
        if (copied.equals(entry.negate()) || change.abs().equals(Rational.ONE)) {
            return true;
        }
        return change.isInteger()
                && !StrategyFaults.isSimple(p.append(q))
                && (Mixtures.isEven(p) || Mixtures.isEven(q) || !(hasSlip(Player.ROW, p) || hasSlip(Player.COLUMN, q)));
    }

    private boolean hasSlip(Player player, Vector strategy) {
        return new StrategyFaults(game, player).slipIn(strategy).isPresent();
    }

    /** Either as a whole, or in the lines that are rightly in play. */
    private boolean isSolved(Game own) {
        return p.append(q).support().equals(game.p().append(game.q()).support())
                || (own.isOptimal(Player.ROW, p) && own.isOptimal(Player.COLUMN, q));
    }
}

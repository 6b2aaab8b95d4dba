package pivotlab.exercise.game;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.marking.Mixtures;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** A matrix game with its value and one optimal strategy for each player. */
record Game(Matrix matrix, Vector p, Vector q, Rational value) {
    static Game solve(Matrix matrix) {
        // Every game has a value, and the dual of one player's program is the other's.
        Outcome.Optimal best =
                (Outcome.Optimal) Solver.solve(Side.of(Player.ROW, matrix).program());
        return new Game(
                matrix,
                best.x().slice(0, matrix.height()),
                best.y().slice(0, matrix.width()).negate(),
                best.value());
    }

    /** The play of two strategies, if they solve the equations of the lines that they use. It may not be optimal. */
    static Optional<Game> balanced(Matrix matrix, Vector p, Vector q) {
        boolean isBalanced = Side.of(Player.ROW, matrix).levels(p, q.support())
                && Side.of(Player.COLUMN, matrix).levels(q, p.support());
        return isBalanced ? Optional.of(new Game(matrix, p, q, p.dot(matrix.times(q)))) : Optional.empty();
    }

    static boolean hasSaddle(Matrix matrix) {
        return Side.of(Player.ROW, matrix)
                .pureGuarantee()
                .equals(Side.of(Player.COLUMN, matrix).pureGuarantee().negate());
    }

    Side side(Player player) {
        return Side.of(player, matrix);
    }

    Vector strategy(Player player) {
        return player == Player.ROW ? p : q;
    }

    Map<Player, Vector> strategies() {
        return Map.of(Player.ROW, p, Player.COLUMN, q);
    }

    /** However the weights are rounded. */
    boolean isRoughlyOptimal(Player player, List<Numeral> weights) {
        return Decimals.ANY
                .find(weights, own -> isOptimal(player, own), List.of(strategy(player)))
                .isPresent();
    }

    boolean isOptimal(Player player, Vector strategy) {
        Side side = side(player);
        return strategy.size() == side.choices()
                && Mixtures.isMixture(strategy)
                && side.payment(side.guarantee(strategy)).equals(value);
    }

    /** The rows or columns that do best against the opponent's optimal strategy. No other is worth playing. */
    List<Integer> worthPlaying(Player player) {
        return side(player.opponent()).bestReplies(strategy(player.opponent()));
    }

    /** Whether both mix equally many lines and every other line is strictly worse, so that no other answer exists. */
    boolean isNondegenerate() {
        return p.support().size() == q.support().size()
                && worthPlaying(Player.ROW).equals(p.support())
                && worthPlaying(Player.COLUMN).equals(q.support());
    }

    /** Solves the game in which the row player keeps to some rows. */
    static Game solve(Matrix matrix, List<Integer> rows) {
        Game small = solve(new Matrix(rows.stream().map(matrix::row).toList()));
        Vector spread =
                Vector.of(matrix.height(), i -> rows.contains(i) ? small.p.get(rows.indexOf(i)) : Rational.ZERO);
        return new Game(matrix, spread, small.q, small.value);
    }

    Game within(List<Integer> rows) {
        return solve(matrix, rows);
    }

    List<Integer> rowsOtherThan(int row) {
        return IndexLists.where(matrix.height(), i -> i != row);
    }
}

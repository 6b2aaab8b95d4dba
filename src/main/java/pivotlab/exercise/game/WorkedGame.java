package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Plot;
import pivotlab.lp.Expression;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/**
 * The reasoning that solves a game, for the worked solution.
 *
 * @param floor the most that one row guarantees
 * @param ceiling the least that one column concedes
 * @param rows the rows in use, from 1, each with its payment in terms of q
 * @param columns the columns in use, each with its payment in terms of p
 * @param envelope the player whose two probabilities the figure runs over
 */
record WorkedGame(
        Vector p,
        Vector q,
        Rational value,
        Rational floor,
        Rational ceiling,
        boolean saddle,
        List<Used> rows,
        List<Used> columns,
        Vector againstColumns,
        Vector againstRows,
        Optional<Player> envelope,
        Optional<Plot> figure) {

    /** A row or column in use, with its payment against the lines that the opponent uses. */
    record Used(int number, Expression payment) {}

    static WorkedGame of(Game game) {
        Optional<Player> envelope = Stream.of(Player.COLUMN, Player.ROW)
                .filter(player -> game.side(player).choices() == 2)
                .findFirst();
        return new WorkedGame(
                game.p(),
                game.q(),
                game.value(),
                game.side(Player.ROW).pureGuarantee(),
                game.side(Player.COLUMN).pureGuarantee().negate(),
                Game.hasSaddle(game.matrix()),
                used(game, Player.ROW, game.matrix()),
                used(game, Player.COLUMN, game.matrix().transpose()),
                game.matrix().transpose().times(game.p()),
                game.matrix().times(game.q()),
                envelope,
                envelope.map(player -> EnvelopePlot.of(game, player)));
    }

    private static List<Used> used(Game game, Player player, Matrix lines) {
        Vector other = game.strategy(player.opponent());
        List<Used> used = new ArrayList<>();
        for (int line : game.strategy(player).support()) {
            Vector kept = Vector.of(other.size(), k -> other.get(k).isZero() ? Rational.ZERO : lines.get(line, k));
            used.add(new Used(line + 1, new Expression(player.opponent().probabilities(other.size()), kept)));
        }
        return used;
    }
}

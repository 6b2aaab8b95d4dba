package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** What can be told from one player's wrong strategy alone. */
record StrategyFaults(Game game, Player player) {
    static final Mistake PURE_STRATEGY = new Mistake("pure-strategy");
    static final Mistake MISPLACED = new Mistake("misplaced");
    static final Fault SWAPPED = Fault.of(Mistake.SWAPPED, "game.swapped");

    private static final int LARGEST_GUESSED_DENOMINATOR = 5;

    /** Whether its fractions are those that a guesser would write. */
    static boolean isSimple(Vector strategy) {
        return strategy.all(share -> share.hasDenominatorAtMost(LARGEST_GUESSED_DENOMINATOR));
    }

    /** The slip that gives a strategy when it is replayed. */
    Optional<Fault> slipIn(Vector strategy) {
        if (!Mixtures.isMixture(strategy)) {
            return strategy.ratioTo(game.strategy(player))
                    .filter(factor -> factor.signum() > 0)
                    .map(factor -> Fault.of(Mixtures.WRONG_TOTAL, "game.not-scaled"));
        }
        if (isOpponents(strategy)) {
            return Optional.of(SWAPPED);
        }
        if (isMisplaced(strategy)) {
            return Optional.of(Fault.of(MISPLACED, "game.misplaced"));
        }
        if (solvesEquationsAfter(Rational::negate, strategy)) {
            return Optional.of(new Fault(Mistake.SIGN, weakness(strategy).then(Message.of("game.check-signs"))));
        }
        boolean isOutByOne = !isSimple(strategy)
                && (solvesEquationsAfter(Rational.ONE::add, strategy)
                        || solvesEquationsAfter(entry -> entry.subtract(Rational.ONE), strategy));
        return isOutByOne ? Optional.of(wrongProportions(strategy)) : Optional.empty();
    }

    /** Whether it is the opponent's strategy, whole or moved to the lines in play, as transposed equations give. */
    boolean isOpponents(Vector strategy) {
        return game.isOptimal(player.opponent(), strategy)
                || (mixesRightLines(strategy) && shares(strategy).equals(shares(game.strategy(player.opponent()))));
    }

    boolean mixesRightLines(Vector strategy) {
        return Mixtures.isMixture(strategy)
                && strategy.support().equals(game.strategy(player).support());
    }

    Fault wrongProportions(Vector strategy) {
        return new Fault(Mistake.ARITHMETIC, weakness(strategy).then(Message.of("game.check-arithmetic")));
    }

    Fault explain(Vector strategy) {
        return strategy.countNonzero() == 1 && !Game.hasSaddle(game.matrix())
                ? new Fault(PURE_STRATEGY, weakness(strategy).then(Message.of("game.must-mix")))
                : new Fault(Mistake.NOT_OPTIMAL, weakness(strategy));
    }

    /** The payments against the replies that matter, any of which a student may take for the value. */
    List<Rational> valuesOf(Vector strategy) {
        Side side = game.side(player);
        return Stream.concat(repliesInPlay().stream(), side.bestReplies(strategy).stream())
                .map(side.against(strategy)::get)
                .map(side::payment)
                .toList();
    }

    private Message weakness(Vector strategy) {
        Side side = game.side(player);
        return Message.of(
                player == Player.ROW ? "game.row-can-do-better" : "game.column-can-do-better",
                side.bestReplies(strategy).get(0) + 1,
                side.payment(side.guarantee(strategy)));
    }

    private static List<Rational> shares(Vector strategy) {
        return strategy.support().stream().map(strategy::get).toList();
    }

    private boolean isMisplaced(Vector strategy) {
        return Subsets.of(IndexLists.all(strategy.size()), 2).stream()
                .map(two ->
                        strategy.with(two.get(0), strategy.get(two.get(1))).with(two.get(1), strategy.get(two.get(0))))
                .anyMatch(exchanged -> game.isOptimal(player, exchanged));
    }

    /** Whether the strategy solves the right equations with one of their numbers changed. */
    private boolean solvesEquationsAfter(UnaryOperator<Rational> change, Vector strategy) {
        if (!mixesRightLines(strategy) || repliesInPlay().size() < 2) {
            return false;
        }
        Matrix gains = game.side(player).gains();
        for (int choice : strategy.support()) {
            for (int reply : repliesInPlay()) {
                Vector changed = gains.row(choice).with(reply, change.apply(gains.get(choice, reply)));
                if (new Side(player, gains.withRow(choice, changed)).levels(strategy, repliesInPlay())) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Integer> repliesInPlay() {
        return game.strategy(player.opponent()).support();
    }
}

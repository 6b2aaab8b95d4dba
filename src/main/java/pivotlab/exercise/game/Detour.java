package pivotlab.exercise.game;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.marking.Tally;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/**
 * One cause that spoils the strategies and the value together: the student has solved some other game properly.
 *
 * @param strategies those of the student's strategies that it gives
 * @param values what those make the value
 */
record Detour(Fault fault, boolean isSlip, Map<Player, Vector> strategies, List<Rational> values) {
    static final Mistake DIRECTION = new Mistake("direction");
    static final Mistake WRONG_CROSSING = new Mistake("wrong-crossing");

    /** What explains both strategies at once, or else those that are wrong crossings. */
    static Optional<Detour> behind(Game game, Map<Player, Vector> written, Predicate<Rational> isWrittenValue) {
        Map<Player, Vector> wrong = new EnumMap<>(Player.class);
        written.forEach((player, strategy) -> {
            if (Mixtures.isMixture(strategy) && strategy.countNonzero() > 1 && !game.isOptimal(player, strategy)) {
                wrong.put(player, strategy);
            }
        });
        // Even odds on both sides are the likeliest guess.
        if (wrong.size() == 2 && !wrong.values().stream().allMatch(Mixtures::isEven)) {
            Vector p = Objects.requireNonNull(wrong.get(Player.ROW));
            Vector q = Objects.requireNonNull(wrong.get(Player.COLUMN));
            Optional<Detour> ofBoth = swap(game, p, q)
                    .or(() ->
                            Game.balanced(game.matrix(), p, q).map(own -> crossing(game, wrong, List.of(own.value()))))
                    .or(() -> new MiscopiedGame(game, p, q).find(isWrittenValue));
            if (ofBoth.isPresent()) {
                return ofBoth;
            }
        }
        wrong.entrySet()
                .removeIf(each -> Mixtures.isEven(each.getValue())
                        || new StrategyFaults(game, each.getKey())
                                .slipIn(each.getValue())
                                .isPresent()
                        || nearbyCrossing(game, each.getKey(), each.getValue()).isEmpty());
        List<Rational> values = wrong.entrySet().stream()
                .flatMap(each -> nearbyCrossing(game, each.getKey(), each.getValue()).stream())
                .toList();
        return wrong.isEmpty() ? Optional.empty() : Optional.of(crossing(game, wrong, values));
    }

    /** The wrong method of solving another game. */
    static Detour wrongMethod(Game other, Fault fault) {
        return new Detour(fault, false, other.strategies(), List.of(other.value()));
    }

    /** A slip that leads to another game. */
    static Detour slip(Game other, Fault fault) {
        return new Detour(fault, true, other.strategies(), List.of(other.value()));
    }

    <T> Check<T> replayIn(Check<T> check, T result) {
        return isSlip ? check.slip(fault, result) : check.wrongMethod(fault, result);
    }

    private static Detour crossing(Game game, Map<Player, Vector> strategies, List<Rational> values) {
        Game reversed = Game.solve(game.matrix().scale(Rational.ONE.negate()));
        boolean isReversed =
                strategies.entrySet().stream().allMatch(each -> reversed.isOptimal(each.getKey(), each.getValue()));
        boolean isNearby = strategies.entrySet().stream()
                .allMatch(each ->
                        nearbyCrossing(game, each.getKey(), each.getValue()).isPresent());
        // With one wrong line, the wrong direction is only one of the possible reasons.
        Message direction = isReversed ? Message.of("game.direction") : Message.none();
        Mistake mistake = isReversed && !isNearby ? DIRECTION : WRONG_CROSSING;
        return new Detour(new Fault(mistake, Message.of("game.crossing").then(direction)), false, strategies, values);
    }

    private static Optional<Detour> swap(Game game, Vector p, Vector q) {
        if (!new StrategyFaults(game, Player.ROW).isOpponents(p)
                || !new StrategyFaults(game, Player.COLUMN).isOpponents(q)) {
            return Optional.empty();
        }
        return Optional.of(
                slip(new Game(game.matrix(), p, q, p.dot(game.matrix().times(q))), StrategyFaults.SWAPPED));
    }

    /** The payment at which a strategy solves the equations of a choice of lines in which only one is wrong. */
    private static Optional<Rational> nearbyCrossing(Game game, Player player, Vector strategy) {
        Side side = game.side(player);
        int mixed = strategy.countNonzero();
        int strayChoices =
                Tally.of(game.worthPlaying(player), strategy.support()).wrong();
        for (Rational gain : side.against(strategy).entries()) {
            List<Integer> level = side.repliesAt(strategy, gain);
            int strayReplies = mixed
                    - Tally.of(game.worthPlaying(player.opponent()), level).right();
            if (level.size() >= mixed && strayChoices + Math.max(0, strayReplies) <= 1) {
                return Optional.of(side.payment(gain));
            }
        }
        return Optional.empty();
    }
}

package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Fault;
import pivotlab.math.IndexLists;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** A strategy whose zeros were left out, so that it does not say which lines it mixes. */
record ShortList(Game game, Player player, List<Numeral> weights) {
    static final Mistake ZEROS_LEFT_OUT = new Mistake("zeros-left-out");
    static final Fault FAULT = Fault.of(ZEROS_LEFT_OUT, "game.zeros-left-out");

    /**
     * The list with its zeros put back: on lines where it is optimal, or failing that on those that the student's other
     * strategy makes equally good.
     */
    List<Numeral> spread(Optional<Vector> other) {
        Side opponent = game.side(player.opponent());
        List<List<Integer>> choices = Subsets.of(IndexLists.all(opponent.replies()), weights.size());
        Stream<List<Integer>> optimal = choices.stream().filter(lines -> isOptimal(on(lines)));
        Stream<List<Integer>> levelled =
                choices.stream().filter(lines -> other.isPresent() && opponent.levels(other.get(), lines));
        return on(Stream.concat(optimal, levelled).findFirst().orElse(choices.get(0)));
    }

    /** However it is rounded, since the list is a slip already. */
    boolean isOptimal(List<Numeral> spread) {
        return Decimals.ANY
                .find(spread, strategy -> game.isOptimal(player, strategy), List.of(game.strategy(player)))
                .isPresent();
    }

    private List<Numeral> on(List<Integer> lines) {
        return Strategies.placed(weights, lines, game.side(player).choices());
    }
}

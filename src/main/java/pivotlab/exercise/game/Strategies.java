package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Indices;
import pivotlab.answer.Shape;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedVector;
import pivotlab.answer.Vectors;
import pivotlab.exercise.Answer;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** The entries that hold a weight for each of a player's lines: in a list, by name, or as {@code 1/5 R1 + 4/5 R3}. */
record Strategies(Game game, Player player) {
    Slot<List<Numeral>> plain() {
        return new Slot<>(player.key(), weights(List.of()).entries());
    }

    /** The weights may be for the kept rows alone, and each row may be written out. */
    Slot<List<Numeral>> mix(List<Integer> kept) {
        return new Slot<>(
                DominanceProblem.MIX,
                weights(kept).standingFor(game.matrix().rows()).entries());
    }

    /** Where two rows of many are kept, p1 and p2 are those two. */
    Slot<List<Numeral>> amongKept(List<Integer> kept) {
        return new Slot<>(
                player.key(),
                weights(kept).shape().map(typed -> renumbered(typed, kept).orElse(typed.entries())));
    }

    /** Where one row is struck out, a weight with its number may be for it or for the row that moved up. */
    Slot<List<Numeral>> afterStrikingOut(List<Integer> kept) {
        return new Slot<>(player.key(), weights(kept).shape().map(typed -> {
            Optional<List<Numeral>> renumbered = renumbered(typed, kept);
            if (renumbered.isPresent()) {
                throw new Unreadable(Message.of(
                        "game.two-numberings", Numeral.values(typed.entries()), Numeral.values(renumbered.get())));
            }
            return typed.entries();
        }));
    }

    /** Failing all else, a list with too few numbers is read as it stands, for {@link #spread}. */
    Slot<List<Numeral>> orShorter(Slot<List<Numeral>> slot) {
        Shape<List<Numeral>> shape = slot.shape();
        for (int size = game.side(player).choices() - 1; size > 1; size--) {
            List<Integer> first = IndexLists.all(size);
            shape = shape.orElse(weights(first).entries().map(padded -> padded.subList(0, first.size())));
        }
        return new Slot<>(slot.key(), shape);
    }

    /** The lines that the words beside a short list give it, as in {@code (2/3, 1/3) on rows 1 and 3}. */
    Optional<List<Numeral>> onNamedLines(Answer<List<Numeral>> list) {
        int choices = game.side(player).choices();
        // Whole weights could themselves be taken for the lines.
        return Indices.of(player.line(), choices)
                .list()
                .peek(list.entry())
                .filter(lines -> lines.size() == list.value().size()
                        && !Numeral.values(list.value()).all(Rational::isInteger))
                .map(lines -> placed(list.value(), lines, choices));
    }

    /**
     * A short list with its zeros put back: on lines where it is optimal, or failing that on those that the student's
     * other strategy makes equally good.
     */
    List<Numeral> spread(List<Numeral> weights, Optional<Vector> other) {
        Side opponent = game.side(player.opponent());
        int size = opponent.replies();
        List<List<Integer>> choices = Subsets.of(IndexLists.all(size), weights.size());
        Stream<List<Integer>> optimal =
                choices.stream().filter(lines -> game.isRoughlyOptimal(player, placed(weights, lines, size)));
        Stream<List<Integer>> levelled =
                choices.stream().filter(lines -> other.isPresent() && opponent.levels(other.get(), lines));
        return placed(weights, Stream.concat(optimal, levelled).findFirst().orElse(choices.get(0)), size);
    }

    /** The reading that counts only the kept lines, if the names as they stand put weight on another. */
    private static Optional<List<Numeral>> renumbered(TypedVector typed, List<Integer> kept) {
        List<Numeral> weights = typed.entries();
        List<Integer> used = Numeral.values(weights).support();
        List<Integer> beyond = IndexLists.where(weights.size(), line -> line >= kept.size());
        if (!typed.naming().byOwnNames()
                || kept.containsAll(used)
                || !typed.naming().leftOut().containsAll(beyond)) {
            return Optional.empty();
        }
        return Optional.of(placed(weights, kept, weights.size()));
    }

    /** The first weights, given to some of the lines in turn. */
    private static List<Numeral> placed(List<Numeral> weights, List<Integer> lines, int size) {
        return IntStream.range(0, size)
                .mapToObj(line -> lines.contains(line) ? weights.get(lines.indexOf(line)) : Numeral.ZERO)
                .toList();
    }

    private Vectors weights(List<Integer> kept) {
        List<Variable> variables = player.probabilities(game.side(player).choices());
        Names names = Names.of(variables);
        for (String stem : player == Player.ROW ? List.of("r", "row", "w", "lambda") : List.of("c", "col", "column")) {
            for (int i = 0; i < variables.size(); i++) {
                names.alias(stem + (i + 1), variables.get(i));
            }
        }
        Vectors weights = Vectors.of(names, variables.size()).orCombination().orAmong(kept);
        return player == Player.ROW ? weights.withNouns("r", "row", "b") : weights.withNouns("c", "column", "col");
    }
}

package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.answer.Slot;
import pivotlab.answer.TypedVector;
import pivotlab.answer.Vectors;
import pivotlab.exercise.IndexLists;
import pivotlab.lp.Variable;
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
                throw new Unreadable("this could be " + Numeral.values(typed.entries())
                        + " or, if the rows that are left are numbered afresh, " + Numeral.values(renumbered.get())
                        + "; give a list with a number for every row");
            }
            return typed.entries();
        }));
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
        return Optional.of(IntStream.range(0, weights.size())
                .mapToObj(line -> kept.contains(line) ? weights.get(kept.indexOf(line)) : Numeral.ZERO)
                .toList());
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

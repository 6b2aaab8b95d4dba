package pivotlab.exercise.game;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/**
 * Reads a weight for each of a player's lines: in a list, by name, or as a sum such as {@code 1/5 R1 + 4/5 R3}.
 *
 * @param kept the lines that the student has kept, if any; the weights may be for these alone
 */
record StrategyReader(Player player, int count, List<Integer> kept) {
    private static final Pattern WEIGHT_ON_LINE = Pattern.compile("(?i)([\\d./]++)\\s++(?:on|for|of)\\s++([rc]\\d++)");
    private static final Pattern SUM = Pattern.compile("(?is)[^=:]*(?<!\\p{L})[rc]\\d[^=:]*+");

    /** Reads a weight for every line, or for the kept lines alone with the others at zero. */
    List<Numeral> read(Passage passage) {
        if (RowSum.isIn(passage.text())) {
            throw new Unreadable("this is a sum of vectors; give one list, with a number for every " + player.line());
        }
        String text = passage.text()
                .replaceAll(
                        "(?i)(?<!\\p{L})" + (player == Player.ROW ? "(r)ow" : "(c)ol(?:umn)?") + "\\s*+(?=\\d)", "$1");
        text = WEIGHT_ON_LINE.matcher(text).replaceAll("$2 = $1");
        if (SUM.matcher(text).matches()) {
            return player.probabilities(count).stream()
                    .map(VectorReader.sum(text, names())::coefficient)
                    .toList();
        }
        try {
            return VectorReader.read(text.equals(passage.text()) ? passage : Passage.of(text), names(), count)
                    .entries();
        } catch (Unreadable inFull) {
            return forKeptLines(passage).orElseThrow(() -> inFull);
        }
    }

    /** Where two rows of many are kept, p1 and p2 are those two. */
    List<Numeral> readAmongKept(Passage passage) {
        return renumbered(passage).orElseGet(() -> read(passage));
    }

    /** Where one row is struck out, a weight with its number may be for it or for the row that moved up. */
    List<Numeral> readAfterStrikingOut(Passage passage) {
        List<Numeral> literal = read(passage);
        Optional<List<Numeral>> renumbered = renumbered(passage);
        if (renumbered.isPresent()) {
            throw new Unreadable(
                    "this could be " + Numeral.values(literal) + " or, if the rows that are left are numbered afresh, "
                            + Numeral.values(renumbered.get()) + "; give a list with a number for every row");
        }
        return literal;
    }

    /** The reading that counts only the kept lines, if the names as they stand put weight on another. */
    private Optional<List<Numeral>> renumbered(Passage passage) {
        boolean named = passage.text().matches("(?is).*\\bp\\d.*");
        if (!named || kept.containsAll(Numeral.values(read(passage)).support())) {
            return Optional.empty();
        }
        return forKeptLines(passage);
    }

    private Optional<List<Numeral>> forKeptLines(Passage passage) {
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        try {
            List<Numeral> some = VectorReader.read(passage, player.probabilities(kept.size()));
            return Optional.of(IntStream.range(0, count)
                    .mapToObj(i -> kept.contains(i) ? some.get(kept.indexOf(i)) : Numeral.ZERO)
                    .toList());
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }

    private Names names() {
        List<Variable> variables = player.probabilities(count);
        Names names = Names.of(variables);
        for (String stem : player == Player.ROW ? List.of("r", "w", "lambda") : List.of("c")) {
            for (int i = 0; i < count; i++) {
                names.alias(stem + (i + 1), variables.get(i));
            }
        }
        return names;
    }
}

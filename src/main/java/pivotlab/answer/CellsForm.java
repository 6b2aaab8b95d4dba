package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;

/** Cells of a table with at most nine rows: {@code (1, 2), (2, 3)}, {@code x12 x23} or {@code 1->2, 2->3}. */
final class CellsForm extends Form<List<List<Integer>>> {
    private final boolean isCycle;

    /** A cycle may also be a walk through rows and columns, such as {@code r1 c2 r3 c1 r1}. */
    CellsForm(boolean isCycle) {
        this.isCycle = isCycle;
    }

    @Override
    public String example() {
        return "(1, 2), (3, 2)";
    }

    @Override
    String show(List<List<Integer>> cells) {
        return cells.stream()
                .map(cell -> "(" + (cell.get(0) + 1) + ", " + (cell.get(1) + 1) + ")")
                .collect(Collectors.joining(", "));
    }

    @Override
    boolean knows(Token token) {
        return Places.knows(token);
    }

    /** The line in which a cell is alone, as in "(2, 3) row 2", is a remark. */
    @Override
    Phrase respelt(Phrase entry) {
        boolean hasBrackets = entry.count(Token::opens) > 1;
        List<Token> tokens = new ArrayList<>();
        for (int i = 0; i < entry.size(); i++) {
            int end = entry.get(i).is("(") && entry.partner(i) == i + 2 ? i + 1 : i;
            boolean followsCell =
                    entry.get(i - 1).closes() || (hasBrackets && Clauses.isProse(entry, i - 1, this::knows));
            boolean namesLine = followsCell && entry.get(end).isWord() && Places.knows(entry.get(end));
            int after = end > i ? i + 3 : entry.get(i + 1).isCount() ? i + 2 : i + 1;
            if (namesLine
                    && (entry.get(after).isEnd()
                            || entry.get(after).separates()
                            || entry.get(after).is("."))) {
                i = after - 1;
            } else if (!isItemNumber(entry, i)) {
                tokens.add(entry.get(i));
            }
        }
        return Places.respelt(Phrase.of(tokens));
    }

    @Override
    boolean isPart(List<List<Integer>> cells) {
        return true;
    }

    @Override
    List<List<Integer>> join(List<List<Integer>> first, List<List<Integer>> later) {
        return Stream.concat(first.stream(), later.stream()).toList();
    }

    @Override
    List<List<Integer>> parse(Phrase phrase) {
        Places places = new Places(phrase, true);
        List<Places.Place> walk = new ArrayList<>(places.all());
        walk.replaceAll(place -> new Places.Place(place.number(), place.axis(), Places.Join.SPACE));
        if (walk.size() > 2 && walk.get(0).equals(walk.get(walk.size() - 1))) {
            walk.remove(walk.size() - 1);
        }
        boolean isWalk = isCycle
                && walk.size() > 2
                && Set.copyOf(walk).size() == walk.size()
                && walk.stream().noneMatch(place -> place.axis() == Places.Axis.EITHER);
        if (isWalk) {
            return around(walk);
        }
        // In x12-x14 the dash is no closer than the digits are.
        boolean isChain = !walk.isEmpty()
                && places.all().size() % 2 == 0
                && phrase.hasOnly(token -> !token.hasDigit()
                        || new Variable(token.word()).subscript().length() == 2);
        if (!places.arePairs() && !isChain && places.all().size() != 2) {
            throw new Misfit(Message.of("reading.not-cells", phrase.quoted()));
        }
        return places.pairs();
    }

    private static List<List<Integer>> around(List<Places.Place> walk) {
        List<List<Integer>> cells = new ArrayList<>();
        for (int k = 0; k < walk.size(); k++) {
            Places.Place next = walk.get((k + 1) % walk.size());
            if (!Places.areOpposite(walk.get(k), next)) {
                throw new Misfit(Message.of("reading.cycle-must-alternate"));
            }
            cells.add(Places.pair(walk.get(k), next));
        }
        return cells;
    }

    /** The 2 of "2. (1, 4)" only counts the items. */
    private static boolean isItemNumber(Phrase entry, int at) {
        Token cell = entry.get(at + 2);
        boolean isBeforeCell = !cell.isTight() && (cell.opens() || cell.isSymbolic());
        return entry.get(at).isCount()
                && entry.get(at + 1).is(".")
                && isBeforeCell
                && !entry.get(at - 1).isWord();
    }
}

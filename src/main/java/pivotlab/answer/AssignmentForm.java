package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.network.Matching;
import pivotlab.syntax.Unreadable;

/**
 * The column of each row: {@code (2, 3, 1)}, {@code 231}, {@code 1->2, 2->3}, {@code x12 = x23 = 1}, or a matrix of
 * zeros and ones. A student may use a column twice. Its value maps rows to columns, both from 0.
 */
final class AssignmentForm extends Form<SortedMap<Integer, Integer>> {
    private static final int NONE = Matching.NONE;

    private final int rows;
    private final int columns;
    private final boolean everyRow;

    AssignmentForm(int rows, int columns, boolean everyRow) {
        this.rows = rows;
        this.columns = columns;
        this.everyRow = everyRow;
    }

    List<Integer> completed(SortedMap<Integer, Integer> pairs) {
        List<Integer> chosen = IntStream.range(0, rows)
                .mapToObj(row -> pairs.getOrDefault(row, NONE))
                .toList();
        if (everyRow && chosen.contains(NONE)) {
            throw notAList();
        }
        return chosen;
    }

    @Override
    public String example() {
        return IntStream.range(0, rows)
                .mapToObj(row -> Integer.toString(row % columns + 1))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    String show(SortedMap<Integer, Integer> pairs) {
        return IntStream.range(0, rows)
                .mapToObj(row -> pairs.getOrDefault(row, NONE) == NONE
                        ? "-"
                        : Integer.toString(pairs.getOrDefault(row, NONE) + 1))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    int height() {
        return rows;
    }

    @Override
    boolean knows(Token token) {
        return Places.knows(token) || token.is(NamedValues.REST);
    }

    @Override
    Phrase respelt(Phrase entry) {
        return Places.respelt(VectorWords.inSymbols(entry, Vectors.of(List.of())));
    }

    @Override
    boolean namesItself(SortedMap<Integer, Integer> pairs, Phrase source) {
        return pairs.size() > 2 && source.has(Places::knows);
    }

    @Override
    boolean isCompact() {
        return true;
    }

    @Override
    boolean isPart(SortedMap<Integer, Integer> pairs) {
        return pairs.size() < rows;
    }

    @Override
    SortedMap<Integer, Integer> join(SortedMap<Integer, Integer> first, SortedMap<Integer, Integer> later) {
        SortedMap<Integer, Integer> both = new TreeMap<>(first);
        later.forEach((row, column) -> put(both, row, column));
        return both;
    }

    @Override
    SortedMap<Integer, Integer> parse(Phrase typed) {
        Phrase phrase = Tuples.unwrapped(
                typed.without(token -> token.is(NamedValues.REST)).trimmed());
        if (phrase.has(token -> token.word().startsWith("x")) && phrase.has("=")) {
            return ofPairs(new Places(ones(phrase), true));
        }
        int digits = phrase.tokens().stream()
                .filter(Token::isNumber)
                .mapToInt(token -> token.text().length())
                .sum();
        if (digits >= rows * columns
                && phrase.has(token -> token.isNumber() && token.text().contains("0"))) {
            return ofMatrix(new Tables(List.of(rows), List.of(columns), List.of())
                    .read(phrase)
                    .values());
        }
        Places places = new Places(phrase, Math.max(rows, columns) < 10);
        List<Places.Place> all = places.all();
        boolean isList = all.size() == rows && all.stream().noneMatch(place -> place.axis() == Places.Axis.ROW);
        boolean isOneWord = phrase.count(Token::hasDigit) == 1 || (rows == 2 && phrase.isEnclosed());
        if (isList && (!places.arePairs() || isOneWord)) {
            SortedMap<Integer, Integer> listed = new TreeMap<>();
            all.forEach(place -> listed.put(
                    listed.size(),
                    place.number() == 0 && !everyRow ? NONE : checked(place.number() - 1, columns, "column")));
            return listed;
        }
        if (!places.arePairs()) {
            throw notAList();
        }
        return ofPairs(places);
    }

    /** The variables that are said to be 1, in "x13 = x21 = 1, x11 = 0" or "x13, x21 = 1". */
    private Phrase ones(Phrase phrase) {
        List<Token> ones = new ArrayList<>();
        List<Token> waiting = new ArrayList<>();
        for (int at = 0; at < phrase.size(); at = phrase.skip(at)) {
            Token token = phrase.get(at);
            if (token.isNumber() && phrase.get(at - 1).is("=")) {
                if (!token.is("0") && !token.is("1")) {
                    throw notAList();
                }
                ones.addAll(token.is("1") ? waiting : List.of());
                waiting.clear();
            } else {
                waiting.addAll(
                        token.is("=")
                                ? List.of(token.asSymbol(","))
                                : phrase.slice(at, phrase.skip(at)).tokens());
            }
        }
        if (waiting.stream().anyMatch(Token::hasDigit)) {
            throw notAList();
        }
        return Phrase.of(ones);
    }

    private SortedMap<Integer, Integer> ofPairs(Places places) {
        SortedMap<Integer, Integer> pairs = new TreeMap<>();
        for (List<Integer> pair : places.pairs()) {
            put(pairs, checked(pair.get(0), rows, "row"), checked(pair.get(1), columns, "column"));
        }
        if (pairs.isEmpty()) {
            throw notAList();
        }
        return pairs;
    }

    private static void put(SortedMap<Integer, Integer> pairs, int row, int column) {
        Integer earlier = pairs.put(row, column);
        if (earlier != null && earlier != column) {
            throw new Misfit(Message.of("reading.row-given-twice", row + 1));
        }
    }

    private SortedMap<Integer, Integer> ofMatrix(Matrix matrix) {
        SortedMap<Integer, Integer> pairs = new TreeMap<>();
        for (Vector row : matrix.rows()) {
            List<Integer> ones = row.support();
            if (ones.size() > 1 || (everyRow && ones.isEmpty()) || !row.sum().equals(Rational.of(ones.size()))) {
                throw new Unreadable(Message.of("reading.not-a-unit-row", pairs.size() + 1));
            }
            pairs.put(pairs.size(), ones.isEmpty() ? NONE : ones.get(0));
        }
        return pairs;
    }

    private static int checked(int index, int count, String noun) {
        if (index < 0 || index >= count) {
            throw new Misfit(Message.of("reading.no-such-index", Nouns.of(noun), index + 1, count));
        }
        return index;
    }

    private Misfit notAList() {
        return new Misfit(Message.of("reading.not-an-assignment", rows, columns));
    }
}

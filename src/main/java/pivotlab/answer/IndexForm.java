package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** Numbers that count things, such as {@code 1, 3 and 4}, <code>{1..3}</code> or {@code R1, R3}. They count from 0. */
final class IndexForm extends Form<List<Integer>> {
    private static final Set<String> FILLERS = Words.set("and nos number numbers to through then ->");
    private static final Set<String> RANGES = Words.set("- .. to through");

    private final Indices indices;

    IndexForm(Indices indices) {
        this.indices = indices;
    }

    /** The rows that some numbers stand for. */
    static List<Integer> rowsLike(List<Numeral> typed, List<Vector> rows) {
        return IntStream.range(0, rows.size())
                .filter(row -> Decimals.USUAL.accepts(typed, rows.get(row)))
                .boxed()
                .toList();
    }

    @Override
    public String example() {
        return indices.single ? "2" : "1, 3";
    }

    @Override
    String show(List<Integer> value) {
        return value.stream().map(index -> Integer.toString(index + 1)).collect(Collectors.joining(", "));
    }

    @Override
    boolean isFaint(List<Integer> value, Phrase source) {
        return source.has(Token::isInequality);
    }

    @Override
    boolean knows(Token token) {
        return token.is("->") || token.is("all") || token.isIn(indices.nouns) || token.is("nos");
    }

    /** Words between numbers are part of the list only there. */
    @Override
    Phrase respelt(Phrase typed) {
        List<String> members = IntStream.rangeClosed(1, indices.count)
                .mapToObj(Integer::toString)
                .toList();
        Phrase entry = Exceptions.spelledOut(
                typed, members, token -> placeOf(token, members), token -> token.isIn(indices.nouns));
        List<Token> tokens = new ArrayList<>();
        for (int i = 0; i < entry.size(); i++) {
            Token token = entry.get(i);
            Token next = entry.get(i + 1);
            boolean isBetween = entry.get(i - 1).hasDigit() && (next.hasDigit() || next.isIn(indices.nouns));
            if (Words.ordinal(token) > 0
                    && (next.isIn(indices.nouns) || next.separates() || next.isEnd() || next.is("one"))) {
                tokens.add(token.asNumber(Integer.toString(Words.ordinal(token))));
            } else if (token.is("then") && (isBetween || entry.get(i - 1).separates())) {
                tokens.add(token.asSymbol(","));
            } else if (!(token.is("no") && next.is("."))
                    && !(token.is(".") && entry.get(i - 1).isWord() && next.isNumber())) {
                tokens.add(token.isIn(RANGES) && token.isWord() && isBetween ? token.asSymbol("..") : token);
            }
        }
        return Phrase.of(tokens);
    }

    @Override
    List<Integer> parse(Phrase typed) {
        Phrase phrase = withoutImage(Tuples.unwrapped(typed));
        if (phrase.first().is("all") && phrase.after(0).hasOnly(this::restatesAll)) {
            return IntStream.range(0, indices.count).boxed().toList();
        }
        Optional<List<Integer>> points = indices.rows.isEmpty() ? Optional.empty() : byCoordinates(phrase);
        List<Integer> numbers = points.orElseGet(() -> numbers(withoutLabels(phrase)));
        if (indices.single && numbers.size() != 1) {
            throw new Misfit(Message.of("reading.not-one-index", typed.quoted(), Nouns.of(indices.noun)));
        }
        return numbers;
    }

    private boolean restatesAll(Token token) {
        return token.isIn(indices.nouns) || token.is(Integer.toString(indices.count));
    }

    /** The neighbours of a set may follow it, after an arrow. */
    private static Phrase withoutImage(Phrase phrase) {
        int arrow = phrase.find(token -> token.is("->"));
        return arrow > 0 && (phrase.before(arrow).isEnclosed() || phrase.last().closes())
                ? phrase.before(arrow)
                : phrase;
    }

    /** One label may come before each number, as in "b = 6, b = 7". Two different ones name different things. */
    private static Phrase withoutLabels(Phrase phrase) {
        Token label = phrase.first();
        int second = phrase.after(1).find(token -> token.is(label.word()));
        boolean lostFirst =
                label.isNumber() && phrase.get(1).separates() && phrase.get(3).is("=");
        if (!lostFirst && (!label.isWord() || !phrase.get(1).is("=") || second < 0)) {
            return phrase;
        }
        Token name = lostFirst ? phrase.get(2) : label;
        boolean isOwn = !lostFirst || name.is("b");
        return isOwn ? phrase.without(token -> token.is(name.word()) || token.is("=")) : phrase;
    }

    private List<Integer> numbers(Phrase phrase) {
        List<Token> items = new ArrayList<>();
        for (Token token : phrase.unwrapped().tokens()) {
            Variable name = new Variable(token.word());
            boolean isPrefixed = token.isWord()
                    && indices.nouns.contains(name.stem())
                    && !name.subscript().isEmpty();
            if (isPrefixed || token.isNumber()) {
                items.add(token.asNumber(isPrefixed ? name.subscript() : withoutZeroPlaces(token.text())));
            } else if (token.isIn(RANGES)) {
                items.add(token);
            } else if (!token.separates() && !token.isOneOf("&|<") && !token.isIn(FILLERS) && !knows(token)) {
                throw notNumbers(phrase);
            }
        }
        List<Integer> numbers = runTogether(items) ? digits(items.get(0)) : spelledOut(items, phrase);
        if (numbers.isEmpty()
                || (phrase.has(Token::isLineEnd) && Set.copyOf(numbers).size() < numbers.size())) {
            throw notNumbers(phrase);
        }
        for (int number : numbers) {
            if (indices.bounded ? number < 0 || number >= indices.count : number >= Math.max(indices.count, 10)) {
                throw new Misfit(
                        Message.of("reading.no-such-index-in-list", Nouns.of(indices.noun), number + 1, indices.count));
            }
        }
        return numbers;
    }

    /** Below ten lines, the digits need nothing between them. */
    private boolean runTogether(List<Token> items) {
        return !indices.single
                && indices.count < 10
                && items.size() == 1
                && items.get(0).isWhole();
    }

    private static List<Integer> digits(Token packed) {
        return packed.text().chars().mapToObj(digit -> digit - '1').toList();
    }

    /** {@code 1-3} is a range, but {@code 1-3-2} is a list. */
    private List<Integer> spelledOut(List<Token> items, Phrase phrase) {
        boolean isChain =
                items.size() > 3 && items.get(1).is("-") && items.get(3).is("-");
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Token item = items.get(i);
            boolean joins = !item.isNumber()
                    && i > 0
                    && i + 1 < items.size()
                    && items.get(i + 1).isCount();
            if (item.isCount()) {
                numbers.add(item.count() - 1);
            } else if (!joins
                    || numbers.isEmpty()
                    || numbers.size() > Limits.STEPS
                    || (item.is("-") && !item.isTight() && items.get(i + 1).isTight())) {
                throw notNumbers(phrase);
            } else if (!isChain) {
                int from = numbers.get(numbers.size() - 1) + 1;
                int to = items.get(i + 1).count() - 1;
                if (to < from) {
                    throw notNumbers(phrase);
                }
                IntStream.range(from, to).forEach(numbers::add);
            }
        }
        return numbers;
    }

    private static String withoutZeroPlaces(String number) {
        int point = number.indexOf('.');
        return point > 0 && number.substring(point + 1).replace("0", "").isEmpty()
                ? number.substring(0, point)
                : number;
    }

    /** Points may be given by their coordinates, beside their numbers or in place of them, or by their values of x. */
    private Optional<List<Integer>> byCoordinates(Phrase typed) {
        if (typed.first().is("x") && typed.get(1).is("=")) {
            Phrase values =
                    typed.without(token -> token.is("x") || token.is("=")).unwrapped();
            return Optional.of(values.split(Token::separates).stream()
                    .map(value -> rowOf(value, List.of(Arithmetic.number(value))))
                    .toList());
        }
        Phrase phrase = typed.isEnclosed() && typed.inside().has(Token::opens) ? typed.inside() : typed;
        boolean isListOfNumbers = phrase.isEnclosed() && !indices.single;
        if (isListOfNumbers || !phrase.has(Token::opens)) {
            return Optional.empty();
        }
        List<Integer> found = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < phrase.size(); at = phrase.skip(at)) {
            Phrase group = phrase.slice(at, phrase.skip(at));
            if (Tuples.isList(group)
                    && new Row(group).mayHave(indices.rows.get(0).size())) {
                int row =
                        rowOf(group, new Row(group).numerals(indices.rows.get(0).size()));
                Phrase name = phrase.slice(start, at).trimmed().trimmed(Working::isSign);
                if (name.has(Token::hasDigit) && !numbers(name).equals(List.of(row))) {
                    throw new Unreadable(Message.of(
                            "reading.indices-differ", name.quoted(), group.quoted(), Nouns.of(indices.noun)));
                }
                found.add(row);
                start = phrase.skip(at);
            }
        }
        boolean isAll =
                !found.isEmpty() && phrase.slice(start, phrase.size()).trimmed().isEmpty();
        return isAll ? Optional.of(found) : Optional.empty();
    }

    private int rowOf(Phrase written, List<Numeral> start) {
        List<Integer> rows = rowsLike(
                start,
                indices.rows.stream().map(row -> row.slice(0, start.size())).toList());
        if (rows.size() != 1) {
            throw new Misfit(
                    Message.of("reading.unclear-index", Nouns.of(indices.noun), written.quoted(), indices.count));
        }
        return rows.get(0);
    }

    private Misfit notNumbers(Phrase phrase) {
        return new Misfit(Message.of("reading.not-indices", phrase.quoted(), Nouns.of(indices.noun)));
    }

    private Optional<Integer> placeOf(Token token, List<String> members) {
        Variable name = new Variable(token.word());
        boolean isNamed = token.isWord() && indices.nouns.contains(name.stem());
        return Optional.of(members.indexOf(isNamed ? name.subscript() : token.word()))
                .filter(place -> place >= 0);
    }
}

package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.Texts;
import pivotlab.syntax.Unreadable;

/**
 * Spells out what is written once for a whole family: {@code -d <= r_i <= d}, {@code sum t_i}, {@code t1 + ... + t5}.
 */
final class Indexing {
    private static final int MOST_TOKENS = 20_000;

    /**
     * A name with letters in its subscript, such as {@code x_i1}. A variable may stand before it, as b does in bx_i.
     */
    private record Indexed(String factor, String stem, String subscript) {}

    private final Set<String> given = new HashSet<>();
    private final Map<String, List<Rational>> data;
    private final Map<String, SortedSet<String>> families = new HashMap<>();
    private final Map<Character, List<Integer>> stated = new HashMap<>();
    private final Set<String> inObjective = new HashSet<>();
    private int tokens;

    /** {@code data} gives the numbers that a name such as {@code x_i} stands for. */
    Indexing(List<Variable> variables, Map<String, List<Rational>> data, List<Statement> statements) {
        this.data = data;
        variables.forEach(variable -> given.add(variable.name().toLowerCase(Locale.ROOT)));
        given.forEach(this::addMember);
        for (Statement statement : statements) {
            Phrase phrase = withoutDots(statement.phrase());
            phrase.tokens().stream().filter(Token::isWord).forEach(word -> addMember(word.word()));
            statement
                    .ranges()
                    .forEach((index, range) -> stated.merge(index, range, (one, other) -> one.isEmpty() ? other : one));
            if (Statements.goalIn(phrase) >= 0 && !phrase.has(Indexing::isSum)) {
                phrase.tokens().forEach(word -> inObjective.add(word.word()));
            }
        }
    }

    static boolean isSum(Token token) {
        return token.is("sum") || token.word().startsWith("sum_");
    }

    /** Whether a word could be a name with letters for its subscript. */
    static boolean looksIndexed(Token token) {
        String word = token.word();
        int stem = word.length();
        while (stem > 1 && "ijk".indexOf(word.charAt(stem - 1)) >= 0) {
            stem--;
        }
        return token.isWord() && stem < word.length() && stem <= 2 && word.length() - stem <= 3 && !token.is("pi");
    }

    private void addMember(String name) {
        Variable variable = new Variable(name);
        if (!variable.subscript().isEmpty() && !name.contains("_")) {
            families.computeIfAbsent(variable.stem(), stem -> new TreeSet<>()).add(variable.subscript());
        }
    }

    /** One statement for each value of its indices. */
    List<Phrase> spelledOut(Statement statement) {
        Phrase phrase = withoutDots(statement.phrase());
        if (!phrase.has(token -> isSum(token) || indexed(token).isPresent())) {
            return List.of(phrase);
        }
        Phrase summed = withoutSums(phrase, statement.ranges().keySet(), 0);
        List<Character> free = indicesIn(summed);
        boolean areApart = free.size() > 1
                && !statement.ranges().keySet().containsAll(free)
                && summed.tokens().stream()
                        .noneMatch(word -> indicesIn(Phrase.of(List.of(word))).size() > 1);
        if (areApart || (!free.isEmpty() && Statements.goalIn(phrase) >= 0)) {
            throw unclear(summed);
        }
        return instances(summed, free, statement.ranges());
    }

    private List<Phrase> instances(Phrase phrase, List<Character> indices, Map<Character, List<Integer>> ranges) {
        List<Phrase> instances = List.of(phrase);
        boolean isInferred = false;
        for (char index : indices) {
            List<Integer> own = ranges.getOrDefault(index, List.of());
            isInferred |= own.isEmpty();
            List<Phrase> next = new ArrayList<>();
            for (Phrase instance : instances) {
                (own.isEmpty() ? rangeOf(index, phrase) : own).forEach(value -> next.add(at(instance, index, value)));
            }
            instances = next;
        }
        // Not every pair of subscripts need be a variable.
        boolean hasGaps =
                indices.size() > 1 && (isInferred || SignStatement.parse(phrase).isPresent());
        List<Phrase> existing = instances.stream()
                .filter(instance -> !hasGaps || instance.hasOnly(this::exists))
                .toList();
        if (existing.isEmpty()) {
            throw unclear(phrase);
        }
        return existing;
    }

    private boolean exists(Token token) {
        Variable name = new Variable(token.word());
        SortedSet<String> family = families.get(name.stem());
        return !token.isWord() || family == null || name.subscript().isEmpty() || family.contains(name.subscript());
    }

    private List<Integer> rangeOf(char index, Phrase phrase) {
        SortedSet<Integer> members = new TreeSet<>();
        for (Token token : phrase.tokens()) {
            Indexed name = indexed(token)
                    .filter(each -> each.subscript().indexOf(index) >= 0)
                    .orElse(null);
            if (name != null && data.containsKey(name.stem())) {
                return IntStream.rangeClosed(1, data.get(name.stem()).size())
                        .boxed()
                        .toList();
            }
            for (String subscript :
                    name == null ? Set.<String>of() : families.getOrDefault(name.stem(), new TreeSet<>())) {
                int place = Objects.requireNonNull(name).subscript().indexOf(index);
                if (name.subscript().length() == 1 && subscript.length() <= 3) {
                    members.add(Integer.parseInt(subscript));
                } else if (subscript.length() == name.subscript().length()) {
                    members.add(subscript.charAt(place) - '0');
                }
            }
        }
        List<Integer> range = members.isEmpty() ? stated.getOrDefault(index, List.of()) : List.copyOf(members);
        int count = data.values().stream().mapToInt(List::size).findFirst().orElse(0);
        if (range.isEmpty() && count == 0) {
            throw unclear(phrase);
        }
        return range.isEmpty() ? IntStream.rangeClosed(1, count).boxed().toList() : range;
    }

    private Phrase at(Phrase phrase, char index, int value) {
        List<Token> instance = new ArrayList<>();
        for (Token token : phrase.tokens()) {
            Optional<Indexed> name =
                    indexed(token).filter(each -> each.subscript().indexOf(index) >= 0);
            if (name.isEmpty()) {
                instance.add(token);
                continue;
            }
            String stem = name.get().stem();
            String subscript = name.get().subscript().replace(String.valueOf(index), Integer.toString(value));
            List<Rational> numbers = data.get(stem);
            if (numbers == null) {
                instance.add(token.asWord(stem + (Words.isDigits(subscript) ? "" : "_") + subscript));
            } else if (value < 1 || value > numbers.size() || !Words.isDigits(subscript)) {
                throw unclear(phrase);
            } else {
                Line datum = new Line(token.line(), "", name.get().factor() + "(" + numbers.get(value - 1) + ")");
                instance.addAll(Tokenizer.of(datum).tokens());
            }
        }
        tokens += instance.size();
        if (tokens > MOST_TOKENS) {
            throw new Unreadable(Message.of("reading.program-too-long"));
        }
        return Phrase.of(instance);
    }

    private Optional<Indexed> indexed(Token token) {
        String word = token.word();
        int bar = word.indexOf('_');
        if (!token.isWord() || given.contains(word) || isSum(token) || (bar < 0 && !looksIndexed(token))) {
            return Optional.empty();
        }
        int letters = word.length() > 2 && "ijk".indexOf(word.charAt(1)) < 0 ? 2 : 1;
        int start = bar >= 0 ? bar : letters;
        String stem = word.substring(0, start);
        String subscript = word.substring(bar >= 0 ? bar + 1 : start);
        if (subscript.length() > 3
                || Words.isDigits(subscript)
                || !subscript.chars().allMatch(c -> "ijk0123456789".indexOf(c) >= 0)) {
            return Optional.empty();
        }
        if (stem.length() == 2 && given.contains(stem.substring(0, 1)) && data.containsKey(stem.substring(1))) {
            return Optional.of(new Indexed(stem.substring(0, 1), stem.substring(1), subscript));
        }
        boolean isFamily = families.containsKey(stem) || data.containsKey(stem) || !stated.isEmpty() || !data.isEmpty();
        boolean isPlainName = bar < 0 && (inObjective.contains(word) || stem.length() > 1);
        return isFamily && !isPlainName ? Optional.of(new Indexed("", stem, subscript)) : Optional.empty();
    }

    private List<Character> indicesIn(Phrase phrase) {
        SortedSet<Character> indices = new TreeSet<>();
        for (Token token : phrase.tokens()) {
            for (char letter : indexed(token).map(Indexed::subscript).orElse("").toCharArray()) {
                if (!Texts.isDigit(letter)) {
                    indices.add(letter);
                }
            }
        }
        return List.copyOf(indices);
    }

    /** A sum takes in the term after it. With no index of its own, it is over those that the row leaves free. */
    private Phrase withoutSums(Phrase phrase, Set<Character> ofRow, int depth) {
        int sum = phrase.size() - 1;
        while (sum >= 0 && !isSum(phrase.get(sum))) {
            sum--;
        }
        if (sum < 0 || depth > Limits.PROGRAM_VARIABLES) {
            return phrase;
        }
        Map<Character, List<Integer>> ranges = new TreeMap<>();
        int start = afterBounds(phrase, sum, ranges);
        int end = phrase.skip(start);
        while (end < phrase.size() && !endsTerm(phrase.get(end))) {
            end = phrase.skip(end);
        }
        Phrase term = phrase.slice(start, end);
        Scopes inline = Scopes.of(term.isEnclosed() ? term.inside() : term);
        ranges.putAll(inline.ranges());
        List<Character> indices = new ArrayList<>(ranges.isEmpty() ? indicesIn(term) : ranges.keySet());
        if (ranges.isEmpty() && !ofRow.containsAll(indices)) {
            indices.removeAll(ofRow);
        }
        if (indices.isEmpty()) {
            throw unclear(phrase);
        }
        Token at = phrase.get(sum);
        List<Token> written = new ArrayList<>(phrase.before(sum).tokens());
        written.add(at.asSymbol("("));
        for (Phrase instance : instances(inline.line(), indices, ranges)) {
            written.addAll(List.of(at.asSymbol("+"), at.asSymbol("(")));
            written.addAll(instance.tokens());
            written.add(at.asSymbol(")"));
        }
        written.add(at.asSymbol(")"));
        return withoutSums(Phrase.of(written).plus(phrase.slice(end, phrase.size())), ofRow, depth + 1);
    }

    private static boolean endsTerm(Token token) {
        return token.isOneOf("+-,") || token.isRelation() || token.closes();
    }

    /**
     * Reads {@code sum_j}, <code>sum_{i=1}^5</code> or <code>sum{j in 1..3}</code>, and returns where the term starts.
     */
    private static int afterBounds(Phrase phrase, int sum, Map<Character, List<Integer>> ranges) {
        String word = phrase.get(sum).word();
        for (char letter :
                word.substring(Math.min(word.length(), "sum_".length())).toCharArray()) {
            ranges.put(letter, List.of());
        }
        int at = phrase.get(sum + 1).is("_") ? sum + 2 : sum + 1;
        Phrase below = phrase.slice(at, phrase.skip(at));
        if (below.isEnclosed() && below.has(Scopes::isIndex) && (at > sum + 1 || Scopes.isAllScope(below.inside()))) {
            Scopes.take(below.inside(), 0, ranges);
            below.tokens().stream()
                    .filter(Scopes::isIndex)
                    .forEach(index -> ranges.putIfAbsent(index.text().charAt(0), List.of()));
            at = phrase.skip(at);
        }
        if (phrase.get(at).is("^")) {
            Token top = phrase.slice(at + 1, phrase.skip(at + 1)).unwrapped().first();
            ranges.replaceAll((index, from) -> top.isCount() && from.size() == 1
                    ? IntStream.rangeClosed(from.get(0), Math.min(top.count(), Limits.PROGRAM_ROWS))
                            .boxed()
                            .toList()
                    : List.of());
            at = phrase.skip(at + 1);
        }
        return phrase.get(at).is("of") ? at + 1 : at;
    }

    /** The terms that "e1 + ... + e5" stands for. */
    private static Phrase withoutDots(Phrase phrase) {
        if (!phrase.has(Token::isDots)) {
            return phrase;
        }
        List<Token> written = new ArrayList<>();
        for (int at = 0; at < phrase.size(); at++) {
            Token token = phrase.get(at);
            Variable first = new Variable(phrase.get(at - 2).text());
            Variable last = new Variable(phrase.get(at + 2).text());
            Token before = phrase.get(at - 3);
            boolean isAdded = token.isDots()
                    && phrase.get(at - 1).is("+")
                    && phrase.get(at + 1).is("+");
            boolean hasCoefficient = before.isNumber() || before.isOneOf("-*)");
            if (!isAdded || hasCoefficient || !areOfOneFamily(first, last)) {
                written.add(token);
                continue;
            }
            // Each term brings its own sign, and the sign after the dots is still to come.
            written.remove(written.size() - 1);
            for (int index = Integer.parseInt(first.subscript()) + 1;
                    index < Integer.parseInt(last.subscript());
                    index++) {
                written.addAll(List.of(token.asSymbol("+"), token.asWord(first.stem() + index)));
            }
        }
        return Phrase.of(written);
    }

    private static boolean areOfOneFamily(Variable first, Variable last) {
        boolean areNumbered = Stream.of(first, last)
                .allMatch(end -> Set.of(1, 2).contains(end.subscript().length()));
        return areNumbered && !first.stem().isEmpty() && first.stem().equals(last.stem());
    }

    private Unreadable unclear(Phrase phrase) {
        Token name = phrase.tokens().stream()
                .filter(token -> isSum(token) || indexed(token).isPresent())
                .findFirst()
                .orElse(phrase.first());
        return new Unreadable(name.line(), Message.of("reading.unclear-variables", Unreadable.quote(name.text())));
    }
}

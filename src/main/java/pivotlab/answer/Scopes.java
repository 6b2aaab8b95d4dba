package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.syntax.Limits;

/**
 * A line without the words that say what its indices range over, as in {@code for i = 1, ..., 5} and "for all i, j".
 *
 * @param ranges the values of each index that has some; one that is only "for all" has none
 */
record Scopes(Phrase line, Map<Character, List<Integer>> ranges) {
    private static final Set<String> ALL = Words.set("for all each every where with and , ; :");

    static boolean isIndex(Token token) {
        return token.isWord() && token.text().length() == 1 && "ijk".contains(token.text());
    }

    static boolean isAllScope(Phrase line) {
        return line.has(Scopes::isIndex) && of(line).line().trimmed().isEmpty();
    }

    static Scopes of(Phrase line) {
        Map<Character, List<Integer>> ranges = new HashMap<>();
        if (!line.has(Scopes::isIndex)) {
            return new Scopes(line, ranges);
        }
        List<Token> kept = new ArrayList<>();
        int at = 0;
        while (at < line.size()) {
            Phrase group = line.slice(at, line.skip(at));
            boolean isScript =
                    line.get(at - 1).isOneOf("_^") || line.get(at - 1).is("sum");
            if (group.isEnclosed() && !isScript && take(group.inside(), 0, ranges) == group.size() - 2) {
                at = line.skip(at);
                continue;
            }
            boolean mayStart =
                    at == 0 || !line.get(at).isTight() || line.get(at).separates();
            int end = mayStart && !line.get(at - 1).isOneOf("+-*/") ? take(line, at, ranges) : at;
            if (end == at) {
                kept.addAll(group.tokens());
            }
            at = end > at ? end : line.skip(at);
        }
        return new Scopes(Phrase.of(kept), ranges);
    }

    /** Reads the scopes that start at an index, and returns where they end. */
    static int take(Phrase line, int start, Map<Character, List<Integer>> ranges) {
        int at = start;
        for (int next = one(line, at, ranges); next > at; next = one(line, at, ranges)) {
            at = next;
        }
        return at;
    }

    private static int one(Phrase line, int start, Map<Character, List<Integer>> ranges) {
        int at = start;
        while (line.get(at).isIn(ALL)) {
            at++;
        }
        boolean isForAll = line.slice(start, at).has(word -> word.is("for") || word.is("all"));
        if (line.get(at).isCount()
                && line.get(at + 1).is("<=")
                && isIndex(line.get(at + 2))
                && line.get(at + 3).is("<=")) {
            Phrase run = Phrase.of(List.of(line.get(at), line.get(at).asSymbol(".."), line.get(at + 4)));
            ranges.put(line.get(at + 2).text().charAt(0), values(run));
            return at + 5;
        }
        Phrase group = line.slice(at, line.skip(at));
        int end = group.isEnclosed() ? line.skip(at) : at;
        while (!group.isEnclosed() && isIndex(line.get(end))) {
            end += line.get(end + 1).separates() && isIndex(line.get(end + 2)) ? 2 : 1;
        }
        Phrase letters = line.slice(at, end).unwrapped().without(Token::separates);
        if (letters.isEmpty() || !letters.hasOnly(Scopes::isIndex)) {
            return start;
        }
        boolean hasList = line.get(end).is("=") || line.get(end).is("in");
        int last = hasList ? endOfList(line, end + 1) : end;
        if (hasList ? last == end + 1 : !isForAll) {
            return start;
        }
        List<Integer> values = hasList ? values(line.slice(end + 1, last).unwrapped()) : List.of();
        letters.tokens().forEach(letter -> ranges.put(letter.text().charAt(0), values));
        return last;
    }

    private static int endOfList(Phrase line, int start) {
        if (line.partner(start) > start) {
            return line.skip(start);
        }
        int end = start;
        for (int at = start; isInList(line, at); at++) {
            boolean isValue = !line.get(at).is(",")
                    && !line.get(at).isDots()
                    && !line.get(at).is("to");
            end = isValue ? at + 1 : end;
        }
        return end;
    }

    /** The 2 of "i = 1, 2 x1 <= 3" starts the next statement. */
    private static boolean isInList(Phrase line, int at) {
        Token token = line.get(at);
        Token next = line.get(at + 1);
        boolean isValue = token.isCount() || token.is("n") || token.is("m");
        boolean isLast = next.isEnd()
                || next.separates()
                || next.isDots()
                || next.isIn(ALL)
                || next.is("to")
                || next.is(".")
                || isIndex(next);
        return token.is(",") || token.isDots() || token.is("to") || (isValue && isLast);
    }

    /** None if the list runs up to a letter, and so is all of them. */
    private static List<Integer> values(Phrase list) {
        List<Integer> values = new ArrayList<>();
        boolean runs = false;
        for (Token token : list.tokens()) {
            if (token.isCount()) {
                int from = runs && !values.isEmpty() ? values.get(values.size() - 1) + 1 : token.count();
                IntStream.rangeClosed(from, Math.min(token.count(), from + Limits.PROGRAM_ROWS))
                        .forEach(values::add);
            } else if (token.isWord() && !token.is("to")) {
                return List.of();
            }
            runs = !token.isCount() && (runs || token.isDots() || token.is("to"));
        }
        return values;
    }
}

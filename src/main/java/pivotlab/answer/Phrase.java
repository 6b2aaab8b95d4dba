package pivotlab.answer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Unreadable;

/** A run of tokens. It knows where its brackets close, so it can be cut with regard for them. */
final class Phrase {
    static final Phrase EMPTY = of(List.of());

    private final Token[] all;

    /** For each bracket of {@code all}, where its partner is; -1 for any other token. */
    private final int[] partners;

    private final int from;
    private final int to;
    private @Nullable Boolean bare;

    private Phrase(Token[] all, int[] partners, int from, int to) {
        this.all = all;
        this.partners = partners;
        this.from = from;
        this.to = to;
    }

    /** Any bracket closes any other, as those of {@code [2, 5)} do. */
    static Phrase of(List<Token> tokens) {
        int[] partners = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>(0);
        Token[] all = tokens.toArray(Token[]::new);
        for (int i = 0; i < partners.length; i++) {
            partners[i] = -1;
            if (all[i].opens()) {
                open.push(i);
            } else if (all[i].closes() && !open.isEmpty()) {
                partners[i] = open.pop();
                partners[partners[i]] = i;
            }
        }
        return new Phrase(all, partners, 0, all.length);
    }

    /** The phrases as the lines of one. */
    static Phrase ofLines(List<Phrase> lines) {
        List<Token> tokens = new ArrayList<>();
        for (Phrase line : lines) {
            if (!tokens.isEmpty() && !line.isEmpty()) {
                tokens.add(Token.lineEnd(tokens.get(tokens.size() - 1).line()));
            }
            tokens.addAll(line.tokens());
        }
        return of(tokens);
    }

    int size() {
        return to - from;
    }

    boolean isEmpty() {
        return to == from;
    }

    /** {@link Token#END} beyond either end, so that a reader may look round freely. */
    Token get(int index) {
        return index >= 0 && index < to - from ? all[from + index] : Token.END;
    }

    Token first() {
        return get(0);
    }

    Token last() {
        return get(size() - 1);
    }

    List<Token> tokens() {
        return Arrays.asList(all).subList(from, to);
    }

    Phrase slice(int start, int end) {
        int low = Math.min(Math.max(0, start), size());
        return new Phrase(all, partners, from + low, from + Math.max(low, Math.min(end, size())));
    }

    Phrase after(int index) {
        return slice(index + 1, size());
    }

    Phrase before(int index) {
        return slice(0, index);
    }

    Phrase plus(Phrase more) {
        List<Token> tokens = new ArrayList<>(tokens());
        tokens.addAll(more.tokens());
        return of(tokens);
    }

    Phrase without(Predicate<Token> unwanted) {
        if (!has(unwanted)) {
            return this;
        }
        List<Token> kept = new ArrayList<>(tokens());
        kept.removeIf(unwanted);
        return of(kept);
    }

    /** Where the other half of the bracket at an index is, or -1. */
    int partner(int index) {
        int partner = index >= 0 && index < size() ? partners[from + index] : -1;
        return partner >= from && partner < to ? partner - from : -1;
    }

    /** The index after a token, or after the whole bracket that it opens. */
    int skip(int index) {
        return Math.max(index, partner(index)) + 1;
    }

    boolean isEnclosed() {
        return size() > 1 && partner(0) == size() - 1;
    }

    Phrase inside() {
        return slice(1, size() - 1);
    }

    /** Without the brackets that enclose all of it. */
    Phrase unwrapped() {
        Phrase inner = this;
        for (int depth = 0; inner.isEnclosed(); depth++) {
            if (depth == Limits.NESTING) {
                throw new Unreadable(Message.of("reading.brackets-too-deep", Limits.NESTING));
            }
            inner = inner.inside().trimmed(Token::isLineEnd);
        }
        return inner;
    }

    boolean isBalanced() {
        for (int i = 0; i < size(); i++) {
            if ((get(i).opens() || get(i).closes()) && partner(i) < 0) {
                return false;
            }
        }
        return true;
    }

    boolean has(Predicate<Token> test) {
        for (int i = from; i < to; i++) {
            if (test.test(all[i])) {
                return true;
            }
        }
        return false;
    }

    boolean has(String word) {
        return has(token -> token.is(word));
    }

    boolean hasAny(Set<String> words) {
        return has(token -> token.isIn(words));
    }

    boolean hasOnly(Predicate<Token> test) {
        return !has(test.negate());
    }

    int count(Predicate<Token> test) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += test.test(all[i]) ? 1 : 0;
        }
        return count;
    }

    /** The first token outside every bracket that passes a test, or -1. */
    int find(Predicate<Token> test) {
        for (int i = 0; i < size(); i = skip(i)) {
            if (test.test(get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The pieces between the separators that stand outside every bracket, empty ones too. */
    List<Phrase> sides(Predicate<Token> separator) {
        List<Phrase> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < size(); i = skip(i)) {
            if (separator.test(get(i))) {
                pieces.add(slice(start, i));
                start = i + 1;
            }
        }
        pieces.add(slice(start, size()));
        return pieces;
    }

    /** The same, without the empty ones. */
    List<Phrase> split(Predicate<Token> separator) {
        List<Phrase> pieces = sides(separator);
        pieces.removeIf(Phrase::isEmpty);
        return pieces;
    }

    /** Its lines, whatever brackets are open at their ends. */
    List<Phrase> lines() {
        List<Phrase> lines = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= size(); i++) {
            if (i == size() || get(i).isLineEnd()) {
                if (i > start) {
                    lines.add(slice(start, i));
                }
                start = i + 1;
            }
        }
        return lines;
    }

    /** The bracketed groups of a phrase such as {@code [1, 0], [0, 1]}; none if it holds anything else. */
    List<Phrase> groups() {
        List<Phrase> groups = new ArrayList<>();
        for (int i = 0; i < size(); i = skip(i)) {
            if (partner(i) > i) {
                groups.add(slice(i, skip(i)));
            } else if (!get(i).separates()) {
                return List.of();
            }
        }
        return groups;
    }

    Phrase trimmed(Predicate<Token> unwanted) {
        int start = 0;
        int end = size();
        while (start < end && unwanted.test(get(start))) {
            start++;
        }
        while (end > start && unwanted.test(get(end - 1))) {
            end--;
        }
        return start == 0 && end == size() ? this : slice(start, end);
    }

    /** Without the punctuation round it. A tight comma that starts it may be that of {@code ,5}. */
    Phrase trimmed() {
        return trimmed(token -> token.separates() || token.isOneOf(".!?\"&_`"));
    }

    /**
     * Whether it is bare algebra, as the blank sheet shows it: numbers, names and signs, with every line whole. Such a
     * phrase has no layout to take off, and no words to look through.
     */
    boolean isBareAlgebra() {
        if (bare == null) {
            bare = hasOnlyBareAlgebra();
        }
        return bare;
    }

    private boolean hasOnlyBareAlgebra() {
        Token before = Token.END;
        for (int i = from; i < to; i++) {
            Token token = all[i];
            boolean startsLine = i == from || before.isLineEnd();
            boolean isBare =
                    switch (token.kind()) {
                        case NUMBER -> true;
                        case WORD -> token.isSymbolic() && (token.word().length() > 1 || !Scopes.isIndex(token));
                        case LINE_END -> before.kind() != Token.Kind.SYMBOL;
                        case SYMBOL ->
                            startsLine
                                    ? token.isOneOf("-") && get(i - from + 1).isTight()
                                    : token.isOneOf("+-/") || token.isRelation();
                        default -> false;
                    };
            if (!isBare) {
                return false;
            }
            before = token;
        }
        return before.isNumber() || before.isWord();
    }

    /** Whether the comma at an index could be a decimal mark. */
    boolean isTightComma(int index) {
        return get(index).is(",")
                && get(index).isTight()
                && get(index - 1).isWhole()
                && get(index + 1).isNumber()
                && get(index + 1).isTight();
    }

    /** Whether the dash at an index is a number's sign, and joins it to nothing. */
    boolean isMinusSign(int index) {
        Token before = get(index - 1);
        return get(index).is("-")
                && get(index + 1).isNumber()
                && get(index + 1).isTight()
                && (before.isEnd() || before.opens() || before.separates());
    }

    /** Its words, run together in lower case, as keys are compared. */
    String folded() {
        if (size() == 1) {
            return Words.fold(first().word());
        }
        StringBuilder folded = new StringBuilder();
        for (Token token : tokens()) {
            folded.append(token.word());
        }
        return Words.fold(folded.toString());
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            Token token = get(i);
            if (i > 0 && !token.isTight() && !get(i - 1).isLineEnd()) {
                text.append(token.gap() == Token.Gap.TAB ? '\t' : ' ');
            }
            text.append(token.text());
        }
        return text.toString();
    }

    /** About where some of its text starts; 0 if it is not there. */
    int indexOf(String part) {
        int offset = text().indexOf(part);
        int index = 0;
        for (int length = 0; length < offset && index < size(); index++) {
            length += get(index).text().length() + (get(index + 1).isTight() ? 0 : 1);
        }
        return index;
    }

    String quoted() {
        return Unreadable.quote(slice(0, 80).text());
    }

    @Override
    public String toString() {
        return text();
    }
}

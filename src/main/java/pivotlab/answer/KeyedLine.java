package pivotlab.answer;

import java.util.Optional;
import java.util.Set;
import pivotlab.lp.Variable;

/**
 * A line that starts as an entry would: {@code pivot 2: x1 enters}.
 *
 * @param name folded, without its number
 * @param label the name as it was typed
 */
record KeyedLine(String name, String number, Phrase label, Sign sign, Phrase value) {
    private static final int LONGEST_NAME = 8;
    private static final Set<String> ARTICLES = Words.set("my the next last");

    /** What separates the name from the value. */
    enum Sign {
        COLON,
        EQUALS,
        /** A space, a dash, or the edge of a table's cell. */
        SPACE,
        /** The name stands alone. */
        NONE
    }

    static Optional<KeyedLine> of(Phrase typed) {
        Phrase line = withoutBullet(typed);
        if (!line.first().isWord()) {
            return Optional.empty();
        }
        int end = 1;
        while (end < Math.min(line.size(), LONGEST_NAME) && isInName(line, end)) {
            end = line.skip(end);
        }
        Token next = line.get(end);
        if (next.is(":") || next.is(":=") || next.is("=") || (next.is("?") && line.size() > end + 1)) {
            int sign = next.is("?") && line.get(end + 1).is(":") ? end + 1 : end;
            return Optional.of(of(line.before(end), next.is("=") ? Sign.EQUALS : Sign.COLON, line.after(sign)));
        }
        Phrase title = line.trimmed(token -> token.isOneOf(".;|"));
        boolean isPhase = line.size() == 2 && line.first().is("phase");
        if (end >= title.size() && (!line.get(1).isCount() || isPhase)) {
            return Optional.of(of(title, Sign.NONE, Phrase.EMPTY));
        }
        return Optional.empty();
    }

    /** The line as its first word and a value, with no sign between them: "value 23", "pivot 2 - x1 enters". */
    static Optional<KeyedLine> unpunctuated(Phrase typed) {
        Phrase line = withoutBullet(typed);
        int cell = line.find(token -> token.isOneOf("|&"));
        boolean isNumbered =
                line.get(1).isCount() && line.get(2).is("-") && line.get(3).isWord();
        int words = isNumbered ? 2 : 1;
        int end = cell > 0 && line.before(cell).hasOnly(Token::isWord) ? cell : words;
        Token next = line.get(end);
        boolean isDash = next.is("-") && line.get(end + 1).isWord();
        Phrase value = line.slice(isDash || end == cell ? end + 1 : end, line.size());
        boolean isApart = end == cell || !next.isTight();
        if (!line.first().isWord() || !isApart || value.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                of(line.before(end), Sign.SPACE, end == cell ? value.trimmed(token -> token.isOneOf("|;")) : value));
    }

    private static KeyedLine of(Phrase label, Sign sign, Phrase value) {
        int bracket = label.find(Token::opens);
        Phrase words = (bracket > 0 ? label.before(bracket) : label).without(token -> token.isOneOf("_*"));
        Variable name = new Variable(words.folded());
        boolean isPower = words.has("^");
        String stem = isPower ? name.name() : name.stem();
        Phrase bare = value.first().isOneOf("*_")
                        && value.first().isTight()
                        && !value.get(1).isTight()
                ? value.after(0)
                : value;
        return new KeyedLine(
                stem.endsWith("^t") ? stem.substring(0, stem.length() - 2) : stem,
                isPower ? "" : name.subscript(),
                label,
                sign,
                bare);
    }

    private static Phrase withoutBullet(Phrase typed) {
        Phrase line = typed.after(Layout.markLength(typed, 0) - 1);
        int start = line.first().isCount() && line.get(1).is(".") ? 2 : 0;
        start = line.first().is("(") && line.get(1).isCount() && line.get(2).is(")") ? 3 : start;
        while (line.get(start).isOneOf("*_>|&")
                || (line.get(start).is("-") && !line.get(start + 1).isTight())) {
            start++;
        }
        boolean isArticle = line.get(start).isIn(ARTICLES) || Words.ordinal(line.get(start)) > 0;
        return line.slice(isArticle && line.get(start + 1).isWord() ? start + 1 : start, line.size());
    }

    /** A name may have hyphens, a number, a star, a power and a remark in brackets. */
    private static boolean isInName(Phrase line, int at) {
        Token token = line.get(at);
        Token before = line.get(at - 1);
        if (token.isWord() || token.isCount()) {
            return token.gap() != Token.Gap.TAB && !before.isNumber() && !before.closes();
        }
        if (token.opens()) {
            Phrase remark = line.slice(at, line.skip(at));
            return remark.isEnclosed() && (remark.folded().equals("(b)") || Clauses.hasProse(remark, any -> false));
        }
        return token.isOneOf(".*_^") || (token.is("-") && token.isTight());
    }

    boolean isSymbol() {
        return label.size() == 1 && label.first().isSymbolic();
    }

    /** Whether it is the key's own name, and no alias. */
    boolean isNameOf(Slot<?> slot) {
        String own = Words.fold(slot.key().name());
        return own.equals(name) || own.equals(name + number);
    }

    /** Whether it is a numbered letter, as the y2 of the entry y is. */
    boolean isMemberOf(Slot<?> slot) {
        return isSymbol() && !number.isEmpty() && slot.key().repeated();
    }

    /** "y = (1, 2). The cost is ..." is prose, which may give other entries too. */
    boolean isParagraph() {
        for (int at = 0; at < value.size(); at = value.skip(at)) {
            if (Clauses.endsSentence(value, at)) {
                Phrase rest = value.after(at);
                return rest.has(Token::hasDigit)
                        && !rest.first().isIn(Words.OFFERS)
                        && Clauses.hasProse(rest, any -> false);
            }
        }
        return false;
    }
}

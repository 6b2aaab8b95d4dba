package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One line of a table, parted from its label and from any note after it.
 *
 * @param cells the numbers of a row, or the names of a header
 */
record TableLine(Kind kind, String label, Phrase cells) {
    private static final Set<String> OBJECTIVES = Words.set("z zeta f");
    private static final Set<String> ROW_WORDS = Words.set("row eq equation r");
    private static final Set<String> HEADINGS = Words.set("basis basic bv var variable variables rhs right side"
            + " solution ratio ratios row eq value values const constant obj objective min test no of quantity");

    /** What a line of a table holds. */
    enum Kind {
        ROW,
        HEADER,
        /** A rule, or a bracket alone. */
        FRAME,
        OTHER
    }

    static TableLine of(Phrase typed) {
        Phrase line = typed.trimmed(token -> token.isOneOf(",;.") || token.isLineEnd());
        if (Layout.isRule(line) || line.hasOnly(token -> token.opens() || token.closes() || token.isOneOf("|&;"))) {
            return new TableLine(Kind.FRAME, "", line);
        }
        if (!line.has(Token::isNumber)) {
            return new TableLine(isHeader(line) ? Kind.HEADER : Kind.OTHER, "", line);
        }
        Phrase inner = line.isEnclosed() && !line.inside().first().opens() ? line.inside() : line;
        int start = 0;
        while (inner.get(start).isOneOf("|&") || (inner.get(start).opens() && inner.partner(start) < 0)) {
            start++;
        }
        int end = endOfLabel(inner, start);
        Phrase cells = withoutNote(inner.slice(end, inner.size()));
        String label = inner.slice(start, end)
                .trimmed(token -> token.isOneOf(":=|&,;"))
                .folded();
        boolean isSentence = cells.size() == 1 && inner.after(end).count(Token::isWord) > 1;
        return new TableLine(isRow(cells) && !isSentence ? Kind.ROW : Kind.OTHER, label, cells);
    }

    /** Whether a line has several numbers side by side, and nothing else. */
    static boolean isPlainRow(Phrase line) {
        return line.hasOnly(token -> token.isNumber() || token.isOneOf("-/|&"))
                && line.tokens().stream().skip(1).anyMatch(token -> !token.isTight());
    }

    /** Whether a name over a column says what the column holds, and so is no variable. */
    static boolean isHeading(String name) {
        return HEADINGS.contains(name);
    }

    /** The names of a header. A run of words such as "right side" is one name. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Token token = cells.get(i);
            boolean goesOn = Words.set("side variable variables test no").contains(token.word())
                    && cells.get(i - 1).isWord();
            if (token.isWord() && !goesOn) {
                names.add(token.word());
            }
        }
        return names;
    }

    private static boolean isHeader(Phrase line) {
        if (line.count(Token::isSymbolic) < 2 || line.has(token -> token.isRelation() || token.isOneOf("+^"))) {
            return false;
        }
        boolean hasCells = line.has(token -> token.isOneOf("|&") || token.gap() == Token.Gap.TAB);
        return hasCells || line.hasOnly(token -> !token.isEnglish() || token.isIn(HEADINGS));
    }

    /** A label is a name, perhaps with the row's number: {@code x1}, {@code -z:}, {@code Row 2}, {@code x3 (1)}. */
    private static int endOfLabel(Phrase line, int start) {
        int at = start + (line.get(start).is("-") && line.get(start + 1).isWord() ? 1 : 0);
        if (line.partner(at) == at + 2 && line.get(at + 1).isWord()) {
            at += 3;
        } else if (line.get(at).isWord()) {
            boolean isBeforeCells = line.get(at + 1).isCount()
                    && !line.get(at + 2).isTight()
                    && line.get(at).isEnglish();
            boolean isNumbered = line.get(at).isIn(ROW_WORDS)
                    && (isBeforeCells || line.get(at + 2).is(":"));
            at += isNumbered ? 2 : 1;
            at += line.get(at).is("-")
                            && line.get(at).isTight()
                            && line.get(at + 1).isWord()
                    ? 2
                    : 0;
            at += line.get(at).is("-") && line.get(at + 1).isWord() ? 2 : 0;
            at += line.get(at).is("row") ? 1 : 0;
        } else {
            return start;
        }
        Token next = line.get(at);
        if (next.isTight() && !next.isOneOf(":=|&,;")) {
            return start;
        }
        return next.isOneOf(":=") ? at + 1 : at;
    }

    /** A word with numbers straight after it is a typing slip among the numbers, which must be reported. */
    private static Phrase withoutNote(Phrase row) {
        for (int i = 1; i < row.size(); i = row.skip(i)) {
            Token token = row.get(i);
            Token next = row.get(i + 1);
            boolean startsCell = !token.isTight() || row.get(i - 1).isOneOf("|&,;");
            boolean isWord = token.isWord() || (token.isOneOf("(-") && next.isWord());
            boolean isSlip = token.isSymbolic() && token.text().length() == 1 && next.isNumber();
            boolean isArrow = token.is("->") || (token.is("<") && next.is("-"));
            if (startsCell && ((isWord && !isSlip && !isCorner(row, i)) || isArrow)) {
                return row.before(i).trimmed(mark -> mark.isOneOf(".,"));
            }
        }
        return row;
    }

    /** The objective's corner may be written {@code z - 20}, for the cell -20. */
    static boolean isCorner(Phrase row, int at) {
        Token after = row.get(at + 2);
        boolean hasTerm = row.get(at + 1).isOneOf("+-") && (after.isNumber() || after.opens());
        return row.get(at).isIn(OBJECTIVES) && hasTerm && !row.after(at).has(Token::isWord);
    }

    /** Working such as "8/2 = 4" and "R1 = R1 - R2" is no row, but "=" may stand for the bar. */
    private static boolean isRow(Phrase cells) {
        Phrase body = cells.trimmed(token -> token.isOneOf("|&"));
        if (!body.has(Token::isNumber) || body.first().isWord() || body.has(Token::isInequality)) {
            return false;
        }
        int sign = body.find(token -> token.is("="));
        if (sign < 0) {
            return true;
        }
        Phrase left = body.before(sign);
        boolean isSum = left.has(token -> token.isOneOf("+-")) && new Row(left).mayHave(1);
        return !left.has(Token::isWord) && new Row(left).pieceCount() > 1 && !isSum;
    }
}

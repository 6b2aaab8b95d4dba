package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Takes off what only arranges an entry on the page: rules, bullets, numbering, and breaks within a formula. */
final class Layout {
    private static final Set<String> ROMAN = Words.set("i ii iii iv v vi vii viii ix");

    private Layout() {}

    static Phrase tidied(Phrase entry) {
        if (!entry.has(token -> token.isLineEnd() || token.isOneOf("&;"))
                && markLength(entry, 0) == 0
                && !isDashed(entry)) {
            return entry;
        }
        List<Token> tokens = new ArrayList<>();
        boolean numbered = isNumbered(entry);
        boolean dashed = isDashedList(entry);
        int start = 0;
        for (int end = 0; end <= entry.size(); end++) {
            if (end == entry.size() || entry.get(end).isLineEnd()) {
                Phrase line = entry.slice(start, end);
                boolean isPoint = Tuples.isList(line.slice(1, line.skip(1)));
                int bullet = isDashed(line) && (dashed || isPoint) ? 1 : markLength(entry, start);
                int mark = numbered && numberOf(line) >= 0 ? 2 : bullet;
                boolean isLoneMark = line.size() == 3
                        && line.first().is("(")
                        && line.isEnclosed()
                        && isLetter(line.get(1))
                        && line.size() < entry.size();
                if (!isRule(line) && !isLoneMark) {
                    add(line.after(mark - 1), tokens);
                }
                start = end + 1;
            }
        }
        return Phrase.of(tokens);
    }

    /** A line such as {@code ---+---}, or one that is left of a line of markup. */
    static boolean isRule(Phrase line) {
        if (line.size() == 1 && !line.first().isOneOf(";|&")) {
            return line.isEmpty();
        }
        return line.hasOnly(token -> token.isOneOf("-=_+|:~*/;&"));
    }

    /** How many tokens the bullet, letter or unpaired {@code 2)} at the start of a line has. */
    static int markLength(Phrase phrase, int start) {
        Token first = phrase.get(start);
        int length = 0;
        if (first.is("*") || (first.is("-") && isWords(phrase.get(start + 1)))) {
            length = 1;
        } else if (phrase.get(start + 1).is(")") && phrase.partner(start + 1) < 0) {
            length = first.isCount() || isLetter(first) ? 2 : 0;
        } else if (first.is("(")
                && isLetter(phrase.get(start + 1))
                && phrase.get(start + 2).is(")")) {
            length = phrase.get(start + 3).isRelation() || phrase.get(start + 3).isOneOf("+-*/,") ? 0 : 3;
        }
        Token next = phrase.get(start + length);
        return length > 0 && !next.isTight() && !next.isEnd() ? length : 0;
    }

    private static boolean isWords(Token token) {
        return token.isEnglish() && !token.is("infinity") && !token.is("inf");
    }

    private static boolean isLetter(Token token) {
        return token.isIn(ROMAN)
                || (token.isWord() && token.text().length() == 1 && token.text().charAt(0) <= 'h');
    }

    /** "23. So ..." ends a sentence, so such numbers are a list's only if they count up. */
    private static boolean isNumbered(Phrase entry) {
        int count = 0;
        int last = -1;
        for (Phrase line : entry.lines()) {
            int number = numberOf(line);
            if (number >= 0 && (count == 0 ? number > 2 : number != last + 1)) {
                return false;
            }
            count += number >= 0 ? 1 : 0;
            last = number >= 0 ? number : last;
        }
        return count > 1;
    }

    private static int numberOf(Phrase line) {
        boolean isNumbered = line.first().isCount() && line.get(1).is(".") && line.size() > 2;
        return isNumbered && !line.get(2).isTight() ? line.first().count() : -1;
    }

    private static void add(Phrase line, List<Token> tokens) {
        if (!tokens.isEmpty() && !line.isEmpty()) {
            tokens.add(Token.lineEnd(tokens.get(tokens.size() - 1).line()));
        }
        for (int i = 0; i < line.size(); i++) {
            Token token = line.get(i);
            // TeX aligns formulas at their relations.
            if (token.is("&")
                    && (line.get(i + 1).isRelation() || line.get(i - 1).isRelation())) {
                continue;
            }
            int end = tokens.size();
            while (end > 0
                    && (tokens.get(end - 1).isLineEnd() || tokens.get(end - 1).is(";"))) {
                end--;
            }
            boolean addsTerm =
                    token.is("+") && !line.get(i + 1).isTight() && !(i == 0 && line.has(Token::isInequality));
            boolean goesOn = token.isOneOf("=~") || addsTerm;
            if (end > 0 && (goesOn || tokens.get(end - 1).isOneOf("=~"))) {
                tokens.subList(end, tokens.size()).clear();
            }
            tokens.add(token);
        }
    }

    /**
     * A dash before every point or equation is a bullet. Before inequalities, it takes a line of words to show that.
     */
    private static boolean isDashedList(Phrase entry) {
        List<Phrase> items =
                entry.lines().stream().filter(line -> line.has(Token::isNumber)).toList();
        if (!items.stream().allMatch(Layout::isDashed)) {
            return false;
        }
        if (entry.has(Token::isInequality) && items.stream().anyMatch(line -> isWords(line.get(1)))) {
            return true;
        }
        boolean arePoints =
                items.stream().allMatch(line -> line.get(1).opens() || line.count(token -> token.is("=")) > 1);
        boolean areEquations = items.size() > 1 && !entry.has(Token::isInequality);
        return (arePoints || areEquations) && items.stream().allMatch(Layout::isItem);
    }

    private static boolean isDashed(Phrase line) {
        return line.first().is("-") && line.size() > 1 && !line.get(1).isTight();
    }

    private static boolean isItem(Phrase dashed) {
        return Tuples.isList(dashed.slice(1, dashed.skip(1)))
                || (dashed.get(1).isSymbolic() && dashed.get(2).isOneOf("=:"));
    }
}

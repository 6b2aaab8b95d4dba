package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import pivotlab.syntax.Line;

/** Cuts running text into sentences. One may be wrapped over lines, or lead up to a formula or a list below it. */
final class Sentences {
    private static final int MOST_TOKENS = 600;

    private Sentences() {}

    static List<Phrase> in(List<Line> run) {
        List<Phrase> sentences = new ArrayList<>();
        List<Token> open = new ArrayList<>();
        Phrase above = Phrase.EMPTY;
        boolean inList = false;
        List<Phrase> phrases = run.stream().map(Tokenizer::of).toList();
        for (int i = 0; i < run.size(); i++) {
            Line source = run.get(i);
            Phrase typed = phrases.get(i);
            boolean startsTable =
                    i + 1 < run.size() && TableLine.isPlainRow(typed) && TableLine.isPlainRow(phrases.get(i + 1));
            int mark = Math.max(Layout.markLength(typed, 0), isDashed(typed) ? 1 : 0);
            Phrase line = typed.after(mark - 1);
            boolean isBullet = mark == 1;
            boolean isItem = (isBullet && (inList || above.last().is(":"))) || areItems(above, line);
            if (open.size() > MOST_TOKENS || startsTable || !(isItem || (mark == 0 && goesOn(above, line)))) {
                cut(Phrase.of(open), sentences);
                open = new ArrayList<>();
            } else if (isItem && !above.last().is(":")) {
                open.add(Token.lineEnd(source.number()));
            }
            open.addAll(line.tokens());
            inList = isBullet && isItem;
            above = line;
        }
        cut(Phrase.of(open), sentences);
        return sentences;
    }

    /** In prose, a dash and a space before a word or a bracket make a bullet. */
    private static boolean isDashed(Phrase line) {
        return line.first().is("-")
                && !line.get(1).isTight()
                && (line.get(1).isWord() || line.get(1).opens());
    }

    private static void cut(Phrase paragraph, List<Phrase> sentences) {
        int start = 0;
        for (int at = 0; at < paragraph.size(); at = paragraph.skip(at)) {
            boolean endsItem = paragraph.get(at + 1).isLineEnd();
            if ((Clauses.endsSentence(paragraph, at) || paragraph.get(at).is("!")) && !endsItem) {
                add(paragraph.slice(start, at), sentences);
                start = at + 1;
            }
        }
        add(paragraph.slice(start, paragraph.size()), sentences);
    }

    private static void add(Phrase typed, List<Phrase> sentences) {
        Phrase sentence = typed.after(Layout.markLength(typed, 0) - 1);
        if (sentence.size() <= 2 * MOST_TOKENS && sentence.has(token -> token.isWord() || token.isNumber())) {
            sentences.add(sentence);
        }
    }

    private static boolean goesOn(Phrase above, Phrase line) {
        Token last = above.last();
        Token first = line.first();
        boolean endsInLink =
                last.isIn(Words.NEUTRAL) || last.isIn(Words.PREPOSITIONS) || last.isIn(Words.RESULTS) || last.is("and");
        if (last.isOneOf(",:=+") || (endsInLink && !last.isSymbolic()) || first.isOneOf("=+")) {
            return true;
        }
        boolean isLowerCase =
                first.isEnglish() && Character.isLowerCase(first.text().charAt(0));
        return isLowerCase
                && !last.isOneOf(".!?")
                && line.find(token -> token.is(":")) < 0
                && Clauses.hasProse(above, any -> false);
    }

    /** Two lines of one pattern: points, named values, or pairs such as "row 1 -> column 2". */
    private static boolean areItems(Phrase above, Phrase line) {
        if (above.trimmed().isEnclosed() && line.trimmed().isEnclosed()) {
            return true;
        }
        boolean arePairs =
                above.first().is(line.first().word()) && Places.knows(line.first()) && above.size() == line.size();
        return arePairs || (isNamedValue(above) && isNamedValue(line));
    }

    private static boolean isNamedValue(Phrase line) {
        return line.first().isSymbolic()
                && line.first().hasDigit()
                && line.get(1).isOneOf("=:")
                && !line.after(1).has(Token::isWord);
    }
}

package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Cuts a run of mathematics that is not one value into smaller runs, at the strongest kind of break that it has. */
final class Pieces {
    private Pieces() {}

    /** None if it has no break. {@code height} is the number of lines that one value may fill. */
    static List<Phrase> of(Phrase run, int height) {
        List<Phrase> lines = run.split(Token::isLineEnd);
        if (height > 1 && lines.size() > height && lines.size() % height == 0) {
            List<Phrase> blocks = new ArrayList<>();
            for (int start = 0; start < lines.size(); start += height) {
                blocks.add(Phrase.ofLines(lines.subList(start, start + height)));
            }
            return blocks;
        }
        if (lines.size() > 1) {
            return lines;
        }
        for (List<Phrase> pieces : List.of(
                run.split(token -> token.is(";")),
                atStrongCommas(run),
                run.split(token -> token.is("and")),
                run.groups())) {
            if (pieces.size() > 1) {
                return pieces;
            }
        }
        return List.of();
    }

    /** For short values, which a comma or a space may be all that separates. */
    static List<Phrase> ofCompact(Phrase run) {
        List<Phrase> pieces = cut(run, at -> run.get(at).is(",") && !run.isTightComma(at), 1);
        if (pieces.size() == 1) {
            pieces = cut(
                    run,
                    at -> !run.get(at).isTight()
                            && run.get(at - 1).isNumber()
                            && run.get(at).isNumber(),
                    0);
        }
        return pieces.size() > 1 ? pieces : List.of();
    }

    /** A comma is strong beside a bracket, and before a name or a statement. */
    private static List<Phrase> atStrongCommas(Phrase run) {
        return cut(
                run,
                at -> run.get(at).is(",")
                        && (run.get(at - 1).closes() || run.get(at + 1).opens() || startsStatement(run, at + 1)),
                1);
    }

    private static boolean startsStatement(Phrase run, int start) {
        int end = start;
        while (end < run.size() && !run.get(end).separates()) {
            if (run.get(end).isRelation() || Working.isSign(run.get(end))) {
                return !run.isTightComma(start - 1);
            }
            end = run.skip(end);
        }
        return end == run.size() && run.get(start).isWord();
    }

    private static List<Phrase> cut(Phrase run, IntPredicate isBreak, int width) {
        List<Phrase> pieces = new ArrayList<>();
        int start = 0;
        for (int at = run.skip(0); at < run.size(); at = run.skip(at)) {
            if (isBreak.test(at)) {
                pieces.add(run.slice(start, at));
                start = at + width;
            }
        }
        pieces.add(run.slice(start, run.size()));
        return pieces;
    }
}

package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts a program or a dictionary into statements, however it is laid out on lines. */
final class Statements {
    static final Set<String> GOALS = Words.set("max min maximize maximise minimize minimise maximum minimum");

    /** What is left of "subject to" and its kin. */
    static final String SUBJECT_TO = "st";

    private static final int MOST_MARKS = 3;

    private Statements() {}

    /** The lines without their frames and marks, and each with the lines that carry it on. */
    static List<Phrase> lines(Phrase entry) {
        Phrase body = entry.trimmed(token -> token.isLineEnd() || token.isOneOf(".;"));
        body = body.isEnclosed() && !body.first().is("(") ? body.inside() : body;
        List<Phrase> lines = new ArrayList<>();
        List<Phrase> typed = new ArrayList<>();
        for (Phrase line : withSubjectTo(body.without(token -> token.is("&"))).lines()) {
            // The first row's number may share its line with "subject to".
            boolean hasNumber = line.first().is(SUBJECT_TO)
                    && line.get(1).is("(")
                    && line.get(3).is(")");
            typed.add(hasNumber ? line.after(0) : line);
        }
        for (Phrase line :
                ListMarks.without(typed.stream().map(SolverMarks::without).toList())) {
            // What is left of a brace that gathers the lines.
            Phrase bare = line.isBalanced() ? line : line.trimmed(token -> token.isOneOf("{}[]"));
            bare = bare.trimmed(token -> token.is(";"));
            int last = lines.size() - 1;
            if (last >= 0 && !bare.isEmpty() && continues(lines.get(last), bare)) {
                lines.set(last, lines.get(last).plus(bare));
            } else if (!Layout.isRule(bare)) {
                lines.add(bare);
            }
        }
        return lines;
    }

    /** The statements of one line. A comma ends a statement once that is complete, so {@code x1, x2 >= 0} is one. */
    static List<Phrase> in(Phrase line) {
        List<Phrase> statements = new ArrayList<>();
        for (Phrase part :
                line.split(token -> token.is(";") || token.is(SUBJECT_TO) || token.is("where") || token.is("with"))) {
            int start = 0;
            for (int at = 0; at < part.size(); at = part.skip(at)) {
                Phrase before = part.slice(start, at);
                if (part.get(at).separates()
                        && !part.isTightComma(at)
                        && isComplete(before)
                        && !goesOn(before, part.after(at))) {
                    statements.add(before);
                    start = at + 1;
                }
            }
            statements.add(part.slice(start, part.size()));
        }
        statements.replaceAll(statement -> statement.trimmed(token -> token.separates() || token.isOneOf(".:!\"")));
        statements.removeIf(Phrase::isEmpty);
        return statements;
    }

    /** The pieces between separators that are no decimal marks. */
    static List<Phrase> atSeparators(Phrase phrase) {
        List<Phrase> pieces = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= phrase.size(); at = phrase.skip(at)) {
            if (at == phrase.size()
                    || ((phrase.get(at).separates() || phrase.get(at).is("&")) && !phrase.isTightComma(at))) {
                pieces.add(phrase.slice(start, at));
                start = at + 1;
            }
        }
        pieces.removeIf(Phrase::isEmpty);
        return pieces;
    }

    static boolean isComplete(Phrase statement) {
        Phrase bare = RowLabels.withoutFirst(statement);
        return bare.has(token -> token.isRelation() || SignStatement.isPredicate(token)) || goalIn(statement) >= 0;
    }

    /** Where the word max or min stands, if it opens the statement or follows a short label; otherwise -1. */
    static int goalIn(Phrase statement) {
        int at = statement.find(token -> token.isIn(GOALS));
        Token before = statement.get(at - 1);
        boolean opens = at == 0 || before.is(":") || (at <= MOST_MARKS && (before.closes() || before.is("-")));
        return at >= 0 && opens ? at : -1;
    }

    /** Whether the names after a comma share the bounds before it, as in "0 <= x1, x2" and "0 <= x1, x2 <= 4". */
    private static boolean goesOn(Phrase before, Phrase after) {
        List<Phrase> sides = before.sides(Token::isInequality);
        if (sides.size() != 2
                || !isNames(sides.get(1))
                || !before.get(sides.get(0).size()).word().contains("<")) {
            return false;
        }
        int relation = after.find(Token::isRelation);
        if (relation < 0) {
            return !sides.get(0).has(Token::isWord) && isNames(after.trimmed());
        }
        Phrase low = sides.get(0);
        Phrase high = atSeparators(after.after(relation).trimmed()).stream()
                .findFirst()
                .orElse(Phrase.EMPTY);
        if (!isNames(after.before(relation))
                || !after.get(relation).word().contains("<")
                || high.has(Token::isRelation)) {
            return false;
        }
        boolean areMany = sides.get(1).size() > 1 || after.before(relation).size() > 1;
        boolean areOpposite = low.first().is("-") && low.after(0).folded().equals(high.folded());
        return areMany
                || areOpposite
                || (!low.has(Token::isWord) && !high.folded().equals("0"));
    }

    static boolean isNames(Phrase list) {
        return list.has(Token::isWord) && list.hasOnly(token -> token.isWord() || token.is(",") || token.isDots());
    }

    private static boolean continues(Phrase above, Phrase line) {
        Token last = above.last();
        boolean isOpen = last.isRelation() || last.isOneOf("+-*");
        boolean isGoalAlone = above.trimmed(token -> token.is(":")).size() == 1 && goalIn(above) == 0;
        if (isOpen || isGoalAlone || line.first().isRelation() || Scopes.isAllScope(line)) {
            return true;
        }
        if (!line.first().isOneOf("+-") || goalIn(line) >= 0) {
            return false;
        }
        boolean isHalfRow =
                !isComplete(above) && above.has(Token::hasDigit) && !Clauses.hasProse(above, token -> false);
        return isHalfRow || !line.has(Token::isRelation);
    }

    private static Phrase withSubjectTo(Phrase body) {
        if (!body.has(token -> token.isWord() && (token.word().startsWith("s") || token.is("constraints")))) {
            return body;
        }
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < body.size(); at++) {
            Token token = body.get(at);
            int second = body.get(at + 1).is(".") ? at + 2 : at + 1;
            boolean isPair = ((token.is("subject") || token.is("subj"))
                            && body.get(second).is("to"))
                    || (token.is("such") && body.get(second).is("that"));
            if (token.is("under")
                    && body.get(at + 1).is("the")
                    && Words.set("constraints conditions")
                            .contains(body.get(at + 2).word())) {
                tokens.add(token.asWord(SUBJECT_TO));
                at += 2;
                continue;
            }
            boolean isSlashed = token.is("s")
                    && body.get(at + 1).is("/")
                    && body.get(at + 2).is("t");
            boolean isHeading = token.is("constraints")
                    && !body.get(at - 1).isWord()
                    && !body.get(at + 1).isWord();
            tokens.add(isPair || isSlashed || isHeading ? token.asWord(SUBJECT_TO) : token);
            at = isPair ? second : isSlashed ? at + 2 : at;
        }
        return Phrase.of(tokens);
    }
}

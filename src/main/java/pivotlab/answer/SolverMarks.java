package pivotlab.answer;

import java.util.List;

/** Takes off a program's line the comments and row names of the solvers' languages, and a typist's leader dots. */
final class SolverMarks {
    private SolverMarks() {}

    static Phrase without(Phrase typed) {
        boolean isNamed = typed.first().isWord() && typed.get(1).is(")") && typed.partner(1) < 0;
        Phrase line = withGoalFirst(withoutComments(isNamed ? typed.after(1) : withoutLetteredNumber(typed)));
        int label = line.partner(line.size() - 1);
        int leader = label;
        while (line.get(leader - 1).isDots()
                || line.get(leader - 1).is("-")
                || line.get(leader - 1).is("->")) {
            leader--;
        }
        boolean isLed =
                leader < label - 1 || (leader == label - 1 && !line.get(leader).is("-"));
        return isLed && line.size() - label <= 4 && line.before(leader).has(Token::isRelation)
                ? line.before(leader)
                : line;
    }

    /** As "(3a)", where one row has become two. */
    private static Phrase withoutLetteredNumber(Phrase line) {
        boolean isLabel = line.partner(0) == 3
                && line.get(1).isCount()
                && Words.set("a b c").contains(line.get(2).word());
        return isLabel && !line.get(4).isTight() && !line.get(4).isRelation() ? line.after(3) : line;
    }

    private static Phrase withoutComments(Phrase line) {
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            if (token.is("!") && (at == 0 || !token.isTight())) {
                return line.before(at);
            }
            if (token.is("/") && line.get(at + 1).is("*")) {
                int end = at + 2;
                while (end < line.size()
                        && !(line.get(end).is("*") && line.get(end + 1).is("/"))) {
                    end++;
                }
                return line.before(at).plus(line.after(end + 1));
            }
        }
        return line;
    }

    /** Much of the world writes the goal last: "4 x1 + 5 x2 -> max". */
    static Phrase withGoalFirst(Phrase typed) {
        Phrase line = typed.trimmed(token -> token.isOneOf(".,;!"));
        int arrow = line.size() - 2;
        if (arrow < 1
                || !line.last().isIn(Statements.GOALS)
                || !(line.get(arrow).is("->") || line.get(arrow).is("="))) {
            return typed;
        }
        return Phrase.of(List.of(line.last().with(Token.Gap.SPACE), line.first().with(Token.Gap.SPACE)))
                .plus(line.slice(1, arrow));
    }
}

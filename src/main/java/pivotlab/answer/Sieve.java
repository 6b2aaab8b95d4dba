package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** Parts the statements of an entry from the words round them, for an answer that is a system of several. */
final class Sieve {
    /**
     * A statement, and where it stood.
     *
     * @param inSentence whether other words lead up to it, so that it may be only mentioned
     * @param hasWords whether its line has any prose
     */
    record Found(Statement statement, Phrase line, boolean inSentence, boolean hasWords) {
        Phrase phrase() {
            return statement.phrase();
        }
    }

    /** They bring in further statements, and not reasons. */
    private static final Set<String> PROVISOS = Words.set("where while");

    private static final Set<String> INTRODUCTIONS =
            Words.set("with want want need needs add adding plus constraint constraints"
                    + " condition conditions objective function dual program lp model"
                    + " problem restrictions bounds signs equation");

    private static final Set<String> OMISSIONS = Words.set("dropped removed omitted deleted ignored unnecessary left");

    private final Predicate<Token> known;
    private final List<Found> found = new ArrayList<>();
    private final List<Phrase> passedOver = new ArrayList<>();
    private final List<Phrase> remarks = new ArrayList<>();

    Sieve(List<Phrase> lines, Predicate<Token> known, Subject subject) {
        this.known = known;
        for (Phrase line : lines) {
            Scopes scopes = Scopes.of(line);
            if (!Clauses.hasProse(scopes.line(), known)
                    && !line.has(token ->
                            (token.isIn(Words.RESULTS) && !known.test(token)) || token.is("//") || token.opens())) {
                Statements.in(scopes.line())
                        .forEach(
                                each -> found.add(new Found(new Statement(each, scopes.ranges()), line, false, false)));
            } else {
                sift(line, scopes, subject);
            }
        }
    }

    List<Found> found() {
        return found;
    }

    List<Phrase> remarks() {
        return remarks;
    }

    /** The words straight after a number, and the statements that are denied. */
    List<Phrase> passedOver() {
        return passedOver;
    }

    private void sift(Phrase line, Scopes scopes, Subject subject) {
        boolean hasWords = Clauses.hasProse(scopes.line(), known);
        int before = found.size();
        for (Clause clause : Clauses.of(scopes.line(), known)) {
            boolean followsStatement = found.size() > before;
            if (clause.opener().isIn(Words.HEDGES)
                    && followsStatement
                    && clause.phrase().has(Token::hasDigit)) {
                throw new Unreadable(
                        clause.opener().line(),
                        Message.of(
                                "reading.second-offer",
                                Unreadable.quote(clause.opener().text() + " " + clause.phrase())));
            }
            if ((!found.isEmpty() || clause.phrase().has(Token::isRelation)) && isTakenBack(clause, subject)) {
                throw new Unreadable(line.first().line(), Message.of("reading.line-taken-back", line.quoted()));
            }
            if (clause.isRemark()
                    && !(clause.opener().isIn(PROVISOS)
                            && followsStatement
                            && !found.get(found.size() - 1).inSentence())) {
                afterReason(clause, scopes, line);
                continue;
            }
            for (Island island : Island.in(clause, known)) {
                take(island, scopes, line, hasWords);
            }
        }
    }

    /** In "y1 >= 0 as row 1 is a >=, y2 is free", the list of signs goes on after the reason. */
    private void afterReason(Clause remark, Scopes scopes, Phrase line) {
        List<Phrase> segments = remark.phrase().split(token -> token.is(","));
        Token last = found.isEmpty()
                ? Token.END
                : found.get(found.size() - 1).phrase().tokens().stream()
                        .filter(Token::hasDigit)
                        .findFirst()
                        .orElse(Token.END);
        for (int k = 0; k < segments.size(); k++) {
            Phrase segment = segments.get(k).trimmed();
            boolean isSibling = last.isWord()
                    && new Variable(segment.first().word()).stem().equals(new Variable(last.word()).stem());
            if (k > 0
                    && remark.opener().isWord()
                    && isSibling
                    && SignStatement.parse(segment).isPresent()) {
                found.add(new Found(new Statement(segment, scopes.ranges()), line, false, true));
            } else {
                remarks.add(segment);
            }
        }
    }

    private boolean isTakenBack(Clause clause, Subject subject) {
        List<Island> islands = Island.in(clause, known);
        return subject.isDeniedBy(
                islands.isEmpty()
                        ? clause.phrase()
                        : islands.get(islands.size() - 1).rest());
    }

    private void take(Island island, Scopes scopes, Phrase line, boolean hasWords) {
        Phrase math = island.math();
        boolean inSentence = !math.trimmed().first().is(":")
                && !island.lead()
                        .hasOnly(word -> !word.isWord() || word.isIn(Words.NEUTRAL) || word.isIn(INTRODUCTIONS));
        List<Phrase> statements = Statements.in(Gleaning.bare(math));
        // "The solution is a = 1, b = 2" adds no rows.
        inSentence |= island.lead().hasAny(Words.COPULAS) && !math.has(Token::isInequality);
        boolean opensProgram = math.hasAny(Statements.GOALS);
        for (int i = 0; i < statements.size(); i++) {
            Phrase statement = statements.get(i);
            boolean isDropped = i == statements.size() - 1
                    && island.rest().first().isIn(Words.COPULAS)
                    && island.rest().has(word -> word.isIn(Words.NEGATIONS) || word.isIn(OMISSIONS));
            if ((island.isDenied() || isDropped) && Statements.isComplete(statement)) {
                passedOver.add(statement);
            } else {
                found.add(new Found(
                        new Statement(statement, scopes.ranges()),
                        line,
                        inSentence && (i == 0 || !opensProgram),
                        hasWords));
            }
        }
        Token next = island.rest().first();
        if (math.last().isNumber() && math.has(Token::isRelation) && next.isWord() && !next.isIn(Words.PREPOSITIONS)) {
            passedOver.add(island.rest().before(1));
        }
    }
}

package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A run of mathematics among the words of a clause.
 *
 * @param lead the words before it, back to the last comma or run
 * @param trailing whether only those words separate it from an earlier run
 * @param rest what the clause holds after it
 */
record Island(Clause clause, Phrase lead, Phrase math, boolean trailing, Phrase rest) {
    private static final Set<String> CHANGES = Words.set("changed becomes becoming");
    private static final Set<String> ROUNDS = Words.set("round rounds");
    private static final Set<String> REVISIONS =
            Words.set("round rounds rounded rounding truncate truncated corrected revised adjusted amended"
                    + " whole integer integers");

    static List<Island> in(Clause clause, Predicate<Token> known) {
        Phrase phrase = clause.phrase();
        List<Island> islands = new ArrayList<>();
        int leadStart = 0;
        boolean trailing = false;
        int at = 0;
        while (at < phrase.size()) {
            int start = at;
            while (at < phrase.size() && !isWord(phrase, at, known)) {
                at = phrase.skip(at);
            }
            Phrase run = phrase.slice(start, at);
            if (run.has(token -> token.isNumber() || (token.isWord() && !token.is("and")))) {
                boolean followsColon =
                        run.first().isLineEnd() && phrase.get(start - 1).is(":");
                boolean afresh = run.first().separates() && !followsColon;
                Phrase lead = afresh ? Phrase.EMPTY : phrase.slice(leadStart, start);
                Island island = new Island(clause, lead, run, trailing && !afresh, phrase.after(at - 1));
                int end = Math.max(island.endOfAfterthought(), island.startOfSentence());
                if (end > 0) {
                    islands.add(new Island(clause, lead, run.before(end + 1), island.trailing, Phrase.EMPTY));
                    island = new Island(clause, Phrase.EMPTY, run.after(end), false, island.rest);
                }
                islands.add(island);
                trailing = !run.last().separates();
                leadStart = at;
            } else if (run.has(Token::separates)) {
                trailing = false;
                leadStart = at;
            }
            at++;
        }
        return islands;
    }

    /**
     * The separator after which the list goes on, or -1. An afterthought ends with its line, or before an item that
     * has the same words after it: "1-3 with capacity 4, 2-4 with capacity 3".
     */
    private int endOfAfterthought() {
        if (!isAfterthought() || math.first().is(":")) {
            return -1;
        }
        boolean isParallel =
                rest.first().is(lead.first().word()) && !math.trimmed().has(Token::isLineEnd);
        for (int at = math.skip(0); at < math.size() - 1; at = math.skip(at)) {
            Token token = math.get(at);
            if (token.isLineEnd() || (isParallel && token.separates() && !math.isTightComma(at))) {
                return at;
            }
        }
        return -1;
    }

    /** The line end before the subject of a sentence below a list, or -1: "(7, 4) is outside the region". */
    private int startOfSentence() {
        int end = -1;
        for (int at = math.skip(0); rest.first().isIn(Words.COPULAS) && at < math.size() - 1; at = math.skip(at)) {
            end = math.get(at).isLineEnd() ? at : end;
        }
        return math.before(end).has(Token::hasDigit) ? end : -1;
    }

    /** The 2 of "round 2:" and of "step 2)" belongs to the word before it. */
    private static boolean isWord(Phrase phrase, int index, Predicate<Token> known) {
        return Clauses.isProse(phrase, index, known)
                || (phrase.get(index).isCount()
                        && phrase.get(index + 1).is(":")
                        && Clauses.isProse(phrase, index - 1, known)
                        && !phrase.get(index - 1).isIn(Words.NEUTRAL));
    }

    /** Whether it is a number in mid-sentence that counts something: "that took 3 attempts". */
    boolean isTally() {
        boolean isLed = lead.has(word -> word.isWord() && !word.isIn(Words.SEQUELS));
        String noun = rest.first().word();
        return isLed
                && math.size() == 1
                && math.first().isCount()
                && noun.endsWith("s")
                && noun.length() > 4
                && !noun.equals("belongs");
    }

    /** Whether it is a point that says where: "at (2, 3)". */
    boolean isPlace() {
        return lead.last().isIn(Words.PREPOSITIONS) && math.trimmed().isEnclosed();
    }

    /** Whether the words before it put it in the place of an earlier value: "rounded down to 3". */
    boolean isRevision() {
        boolean hasNoun = !math.last().separates() && isBeforeNoun();
        // With a subject of its own, as in "b1 becomes 3", it is something else that changes.
        boolean changes = !trailing && lead.first().isIn(CHANGES);
        return !hasNoun && (changes || lead.hasAny(REVISIONS)) && !lead.last().isIn(ROUNDS);
    }

    /** Whether the next word may be what it counts or measures. */
    boolean isBeforeNoun() {
        Token next = rest.first();
        return next.isWord() && !next.isIn(Words.PREPOSITIONS) && !next.isIn(Words.NEUTRAL);
    }

    /** Whether the words before it say that it is not the answer. */
    boolean isDenied() {
        return lead.hasAny(Words.DENIALS) || (!math.first().is(":") && lead.hasAny(Words.NEGATIONS));
    }

    /** Whether it stands in a remark that needs no comma, such as "with capacity 10". */
    boolean isAfterthought() {
        return trailing && lead.hasAny(Words.PREPOSITIONS) && !lead.hasAny(Words.SEQUELS);
    }
}

package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The values that prose works out one at a time: "So y3 = 0. Then the first equation gives y1 = -2."
 *
 * @param first the index of the first sentence that gives one
 */
record Scattered(Phrase list, int first, int last) {

    /** Of two values for one name, the later counts. */
    static Optional<Scattered> in(List<Phrase> sentences, int fromLine, Slot<?> slot) {
        Map<String, Phrase> byName = new LinkedHashMap<>();
        Map<String, Integer> places = new HashMap<>();
        for (int index = 0; index < sentences.size(); index++) {
            Phrase sentence = sentences.get(index);
            if (sentence.first().line() < fromLine || !sentence.has(token -> token.isWord() && token.hasDigit())) {
                continue;
            }
            for (Phrase statement : statements(sentence)) {
                if (slot.shape().owns(statement.first()) && slot.shape().fits(statement, slot.key())) {
                    byName.put(statement.first().word(), statement);
                    places.put(statement.first().word(), index);
                }
            }
        }
        Phrase list = Phrase.ofLines(List.copyOf(byName.values()));
        if (list.count(token -> token.is("=")) < 2) {
            return Optional.empty();
        }
        return Optional.of(new Scattered(list, Collections.min(places.values()), Collections.max(places.values())));
    }

    /** The stretches such as {@code y1 = y2 = -1/3} that a sentence asserts. */
    private static List<Phrase> statements(Phrase sentence) {
        List<Phrase> statements = new ArrayList<>();
        for (Clause clause : Clauses.of(Spoken.inSymbols(sentence), any -> false)) {
            if (clause.role() == Clause.Role.OFFER
                    && clause.opener().isIn(Words.HEDGES)
                    && clause.phrase().has(Token::hasDigit)) {
                return List.of();
            }
            for (Island island : clause.isRemark() && !clause.opener().word().startsWith("giv")
                    ? List.<Island>of()
                    : Island.in(clause, any -> false)) {
                for (Phrase piece : island.isDenied() ? List.<Phrase>of() : Statements.atSeparators(island.math())) {
                    Phrase statement = Gleaning.bare(piece).trimmed(token -> token.is(":"));
                    if (statement.first().hasDigit()
                            && statement.get(statement.get(1).is("*") ? 2 : 1).is("=")) {
                        statements.add(statement);
                    }
                }
            }
        }
        return statements;
    }
}

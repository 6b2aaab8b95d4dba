package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers the values that prose works out one at a time: "So y3 = 0. Then the first equation gives y1 = -2." */
final class Scattered {
    /** The statements as one list, and the indices of the first and the last sentence that they stand in. */
    record Gathered(Phrase list, int first, int last) {}

    private Scattered() {}

    /** Of two values for one name, the later counts. */
    static Optional<Gathered> in(List<Phrase> sentences, int fromLine, Slot<?> slot) {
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
        if (byName.isEmpty()) {
            return Optional.empty();
        }
        Phrase list = Phrase.ofLines(List.copyOf(byName.values()));
        return Optional.of(new Gathered(list, Collections.min(places.values()), Collections.max(places.values())));
    }

    /** The stretches such as {@code y1 = y2 = -1/3} that a sentence asserts. */
    private static List<Phrase> statements(Phrase sentence) {
        List<Phrase> statements = new ArrayList<>();
        for (Clause clause : Clauses.of(Spoken.inSymbols(sentence), any -> false)) {
            if (clause.role() == Clause.Role.OFFER
                    && clause.opener().isIn(Search.HEDGES)
                    && clause.phrase().has(Token::hasDigit)) {
                return List.of();
            }
            for (Island island : clause.isRemark() ? List.<Island>of() : Island.in(clause, any -> false)) {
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

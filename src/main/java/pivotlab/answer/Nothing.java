package pivotlab.answer;

import java.util.List;
import java.util.Set;

/** The ways to say that there is no such thing: {@code none}, {@code N/A}, a dash, "not needed", "no solution". */
final class Nothing {
    private static final Set<String> ALONE = Words.set("none na nothing nil empty dne nonexistent nonapplicable");
    private static final Set<String> AFTER_NOT =
            Words.set("needed necessary required applicable relevant used defined exist apply yet possible any");
    private static final Set<String> ANYWHERE = Words.set("inconsistent undefined unnecessary unused");

    /** After "no", they leave the question open. */
    private static final Set<String> NOT_THINGS = Words.set("idea clue unique time single");

    private Nothing() {}

    /** A reason may follow, but no value may. */
    static boolean isSaidBy(Phrase entry) {
        Phrase first = entry.isEmpty() ? entry : entry.lines().get(0);
        if (entry.hasOnly(token -> token.isOneOf("-/{}()[]._") || token.isLineEnd())) {
            return !entry.isEmpty();
        }
        if (!first.has(Token::isEnglish) || !first.has(Nothing::mayDeny)) {
            return false;
        }
        List<Clause> clauses = Clauses.of(entry, token -> token.isIn(ALONE));
        if (clauses.isEmpty() || clauses.stream().anyMatch(Nothing::offersValue)) {
            return false;
        }
        Phrase line =
                clauses.get(0).phrase().trimmed().lines().stream().findFirst().orElse(Phrase.EMPTY);
        Phrase opening = line.split(token -> token.separates() || token.is(":")).stream()
                .findFirst()
                .orElse(Phrase.EMPTY);
        boolean isPlain = opening.size() == 1
                && opening.first().isIn(ALONE)
                && entry.lines().size() == 1;
        return isPlain
                || (denies(opening)
                        && clauses.stream()
                                .noneMatch(clause ->
                                        !clause.isRemark() && clause.phrase().has(Token::hasDigit)));
    }

    private static boolean mayDeny(Token word) {
        return word.isIn(ALONE) || word.isIn(ANYWHERE) || word.isIn(Words.NEGATIONS);
    }

    private static boolean offersValue(Clause clause) {
        return clause.role() == Clause.Role.OFFER && clause.phrase().has(Token::hasDigit);
    }

    private static boolean denies(Phrase words) {
        for (int i = 0; i < words.size(); i++) {
            Token word = words.get(i);
            Token next = words.get(i + 1);
            if (word.isIn(Words.NEGATIONS)) {
                return word.is("no") ? !next.isIn(NOT_THINGS) : next.isIn(AFTER_NOT);
            }
            if (word.isIn(ALONE) || word.isIn(ANYWHERE)) {
                return true;
            }
        }
        return false;
    }
}

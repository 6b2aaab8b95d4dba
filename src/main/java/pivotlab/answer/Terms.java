package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a sum such as {@code M = 1/2 (1, 3, 2) + 1/2 (2, 1, 3)} as a weight and another entry for each term. */
final class Terms {
    private Terms() {}

    /** None unless every term is a number with a value or a name after it. A name is explained elsewhere. */
    static List<Claim> in(Phrase sentence, List<Slot<?>> slots) {
        boolean areTerms = slots.size() == 2
                && slots.stream().allMatch(slot -> slot.key().repeated())
                && slots.get(0).shape() instanceof NumberForm;
        return areTerms ? in(sentence, slots.get(0), slots.get(1)) : List.of();
    }

    private static List<Claim> in(Phrase sentence, Slot<?> weight, Slot<?> other) {
        List<Phrase> sides = sentence.sides(token -> token.is("="));
        Phrase sum = sides.stream()
                .filter(side -> side.find(token -> token.is("+")) > 0)
                .findFirst()
                .orElse(Phrase.EMPTY);
        int words = sum.find(token -> token.isEnglish());
        List<Claim> claims = new ArrayList<>();
        for (Phrase typed : (words < 0 ? sum : sum.before(words)).split(token -> token.is("+"))) {
            Phrase term = typed.trimmed().trimmed(token -> token.isOneOf(";"));
            int start = term.last().closes() ? term.partner(term.size() - 1) : term.size() - 1;
            Phrase factor = term.slice(start, term.size());
            Phrase number = term.before(start).trimmed(token -> token.isOneOf("*_") || token.isSymbolic());
            Optional<? extends Understood<?>> amount = weight.shape().tryFind(number, weight.key());
            Optional<? extends Understood<?>> value =
                    factor.isEnclosed() ? other.shape().tryFind(factor, other.key()) : Optional.empty();
            if (amount.isEmpty() || (value.isEmpty() && !factor.first().isSymbolic())) {
                return List.of();
            }
            claims.addAll(Claim.of(weight, number, amount.get(), true, claims.size()));
            value.ifPresent(read -> claims.addAll(Claim.of(other, factor, read, true, claims.size())));
        }
        return claims;
    }
}

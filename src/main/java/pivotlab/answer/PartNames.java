package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives plain names to the parts of a variable that a student writes as {@code x2+} and {@code x2-}. */
final class PartNames {
    private PartNames() {}

    /** A bare {@code x2+} is a part only in an entry where one also stands with nothing to add after it. */
    static Phrase plain(Phrase entry) {
        Set<String> split = new HashSet<>();
        for (int at = 0; at < entry.size(); at++) {
            Token after = entry.get(at + 2);
            boolean isLast = after.isRelation() || after.is(",") || after.closes();
            boolean isDifference = entry.get(at + 1).is("+") && after.is("-") && hasMinusPart(entry, at);
            boolean isNegated = entry.get(at + 1).is("-")
                    && (after.isEnd() || after.isLineEnd())
                    && entry.get(at - 1).is("-")
                    && entry.get(at - 2).is("=");
            if (isSigned(entry, at) && (isLast || isDifference || isNegated)) {
                split.add(entry.get(at).word());
            }
        }
        if (split.isEmpty()) {
            return entry;
        }
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < entry.size(); at++) {
            Token token = entry.get(at);
            boolean isPart = token.isIn(split) && isSigned(entry, at);
            tokens.add(isPart ? token.asWord(token.text() + (entry.get(++at).is("+") ? "_plus" : "_minus")) : token);
        }
        return Phrase.of(tokens);
    }

    private static boolean hasMinusPart(Phrase entry, int name) {
        int other = entry.get(name + 3).isNumber() ? name + 4 : name + 3;
        return entry.get(other).is(entry.get(name).word())
                && isSigned(entry, other)
                && entry.get(other + 1).is("-");
    }

    private static boolean isSigned(Phrase entry, int at) {
        return entry.get(at).isSymbolic()
                && !entry.get(at).text().equals("R")
                && entry.get(at + 1).isOneOf("+-")
                && entry.get(at + 1).isTight();
    }
}

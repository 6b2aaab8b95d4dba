package pivotlab.syntax;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a sentence that a student added from a further line of the value above it. */
final class Prose {
    private static final Pattern WORD = Pattern.compile("(?<![\\w\\\\.'])\\p{L}[\\p{L}']++(?![\\w(])");
    private static final Pattern NUMBER = Pattern.compile("\\d");
    private static final Pattern ASIDE = Pattern.compile("(?i)(?:step|iteration|phase|ratios?|note|check)\\b.*");
    private static final Set<String> MATHEMATICAL = Set.of(
            "rhs",
            "basis",
            "basic",
            "bv",
            "var",
            "row",
            "eq",
            "obj",
            "objective",
            "zeta",
            "ratio",
            "ratios",
            "theta",
            "value",
            "solution",
            "const",
            "constant",
            "dtype",
            "object",
            "float",
            "max",
            "min",
            "maximize",
            "maximise",
            "minimize",
            "minimise",
            "subject",
            "to",
            "st",
            "such",
            "that",
            "where",
            "with",
            "constraints",
            "for",
            "all",
            "and",
            "are",
            "is",
            "in",
            "sign",
            "free",
            "unrestricted",
            "urs",
            "real",
            "variables",
            "nonnegative",
            "non",
            "negative",
            "end",
            "enters",
            "leaves",
            "out",
            "entering",
            "leaving",
            "eps",
            "delta",
            "error",
            "xi",
            "xb");

    private Prose() {}

    static boolean isProse(String text) {
        long unknown = WORD.matcher(text)
                .results()
                .filter(word -> !MATHEMATICAL.contains(word.group().toLowerCase(Locale.ROOT)))
                .count();
        if (ASIDE.matcher(text).matches()) {
            return true;
        }
        boolean isRow = text.matches("(?:\\S+\\s+)?[-\\d(\\[|].*")
                && NUMBER.matcher(text).results().count() > 2;
        if (isRow || text.matches("(?i)(?:max|min).*")) {
            return false;
        }
        if (Statements.RELATION.matcher(text).find()) {
            return unknown >= 3
                    || (unknown >= 1 && text.matches("\\p{L}+,? \\p{L}+ .*") && !text.matches("(?i)(?:s|w|all).*"));
        }
        return unknown >= 1 && !text.matches("(?i).*\\b(?:free|unrestricted|nonnegative|rhs)");
    }
}

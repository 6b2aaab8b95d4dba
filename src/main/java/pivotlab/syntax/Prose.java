package pivotlab.syntax;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a sentence that a student added from a further line of the value above it. */
final class Prose {
    private static final Pattern WORD = Pattern.compile("(?<![\\w\\\\.'])\\p{L}[\\p{L}']++(?![\\w(])");
    private static final Pattern WORD_PAIR = Pattern.compile("(?<![\\w.])(\\p{L}{2,}+|I) (?=\\p{L})");
    private static final Pattern NUMBER = Pattern.compile("\\d");
    private static final Pattern ASIDE = Pattern.compile("(?i)(?:step|iteration|phase|ratios?|note|check)\\b.*");
    /** A ratio test or a row operation. */
    private static final Pattern WORKING = Pattern.compile("(?i)(?:min|max)\\s*+[({].*|[-+*/\\d(). "
            + "]*+R\\d'?\\s*+(?:[-+*/=:<>]|\\S*+\\s*+R\\d).*R\\d.*|R\\d\\s*+[*/]\\s*+\\S++");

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

    /** Whether a line is words or scratch work, and no part of the value that stands above it so far. */
    static boolean isAside(String text, Key.Shape shape, Passage above) {
        if (shape == Key.Shape.EQUATIONS) {
            return isProse(text);
        }
        if (isProse(text) || WORKING.matcher(text).matches()) {
            return true;
        }
        if (shape == Key.Shape.MATRIX) {
            // Working such as "8/2 = 4", but not a row that has "=" for its bar.
            return text.matches("[^\\p{L}\\[(]*\\d\\s*=.*") && !text.matches("(?:-?[\\d/.,]+\\s+){2,40}=\\s*\\S+");
        }
        String last = above.isEmpty()
                ? ""
                : above.lines().get(above.lines().size() - 1).text();
        boolean named = text.matches("[^=:]+[=:].*");
        return named && !last.matches(".*(?:[=:].*|[-+,(\\[])");
    }

    private static boolean isMathematical(String word) {
        return MATHEMATICAL.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean isProse(String text) {
        long unknown = WORD.matcher(text)
                .results()
                .filter(word -> !isMathematical(word.group()))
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
            // A formula may have any number of long names, but no two words side by side before its relation.
            String before = Statements.RELATION.split(text.replaceFirst("^[^:<>=]*:", ""), -1)[0];
            return WORD_PAIR.matcher(before).results().anyMatch(pair -> !isMathematical(pair.group(1)));
        }
        return unknown >= 1 && !text.matches("(?i).*\\b(?:free|unrestricted|nonnegative|rhs)");
    }
}

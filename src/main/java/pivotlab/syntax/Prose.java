package pivotlab.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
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

    private static final Pattern LABELLED = Pattern.compile("(?i)(?!note|check|step)[^:<>=]++:\\s*+"
            + "(?:(?:max|min)(?:imi[sz]e)?\\s(?:[^=]*+=)?|(?=.*[<>=]))(?<formula>.*)");
    private static final Pattern DEFINITION = Pattern.compile(
            "(?i)(?:let|put|set|write|substitute|replace)\\s++\\p{L}\\d*+\\s*+(?::?=|->|by\\b)(?<formula>.*\\p{L}.*)");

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
    static boolean isAside(String text, Key key, List<Line> above) {
        Key.Shape shape = key.shape();
        if (shape == Key.Shape.EQUATIONS) {
            return isProse(text) && !isStatement(text, key);
        }
        if (isProse(text) || (Letters.any(text) && WORKING.matcher(text).matches())) {
            return true;
        }
        if (shape == Key.Shape.MATRIX) {
            // Working such as "8/2 = 4", but not a row that has "=" for its bar.
            return text.contains("=")
                    && text.matches("[^\\p{L}\\[(]*\\d\\s*=.*")
                    && !text.matches("(?:-?[\\d/.,]+\\s+){2,40}=\\s*\\S+");
        }
        String last = above.get(above.size() - 1).text();
        boolean named = text.matches("[^=:]+[=:].*");
        return named && !last.matches(".*(?:[=:].*|[-+,(\\[])");
    }

    /** Whether the entry is a program, where "ratio:" names a row and is no ratio test. */
    static boolean isProgram(Key key) {
        return key.name().equals("lp");
    }

    /** Whether a line that starts with words goes on with a formula which this entry can use. */
    private static boolean isStatement(String text, Key key) {
        Matcher statement = (isProgram(key) ? LABELLED : DEFINITION).matcher(text);
        return !key.repeated()
                && statement.matches()
                && WORD.matcher(statement.group("formula")).results().allMatch(word -> isMathematical(word.group()));
    }

    private static boolean isMathematical(String word) {
        return MATHEMATICAL.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean isProse(String text) {
        if (!Letters.anyWord(text) && !text.contains("I ")) {
            return false;
        }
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

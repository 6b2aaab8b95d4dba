package pivotlab.syntax;

import java.util.List;
import java.util.regex.Pattern;

/** Takes off the formula that a vector is said to equal, as in {@code B^-1 b = (2, 3)}. */
final class LeadingFormula {
    private static final Pattern WORD = Pattern.compile("\\p{L}\\w*+");
    private static final Pattern SYMBOLS = Pattern.compile("(?=.*\\p{L})[-+*/.^'()\\[\\]{}\\w\\p{L} ]++");

    /** "5p", "-y" and "p/5" are not the vector, and "y1 y2" are its parts. */
    private static final Pattern NO_FORMULA =
            Pattern.compile("[-\\d(][-\\d./() *]*+\\p{L}\\w*+(?:\\^?[*T])?|\\p{L}\\w*+\\*? "
                    + "?[*/] ?[\\d.]++|[(\\[]?(?:\\p{L}\\d++[-+* ]*+)++[)\\]]?");

    /** The formula with its numbers put in: two matrices or vectors and the sign between them. */
    private static final Pattern WORKING =
            Pattern.compile("(?s)[-\\d/ ]*+[(\\[].*[)\\]](?:\\^T)?\\s*+[-+*]?[\\d/ *]*+[(\\[].*");

    private LeadingFormula() {}

    static String without(String text, Names names) {
        List<String> sides = Brackets.split(text, "=");
        int first = 0;
        while (first < sides.size() - 1
                && (isFormula(sides.get(first), names)
                        || (first > 0 && WORKING.matcher(sides.get(first)).matches()))) {
            first++;
        }
        String rest = String.join(" = ", sides.subList(first, sides.size()));
        boolean isVector = rest.matches("(?s).*[(\\[,;\\s].*") && !rest.matches("(?s).*\\p{L}\\w*+\\s*+[=:].*");
        return first > 0 && isVector ? rest : text;
    }

    private static boolean isFormula(String side, Names names) {
        return SYMBOLS.matcher(side).matches()
                && !NO_FORMULA.matcher(side).matches()
                && WORD.matcher(side)
                        .results()
                        .allMatch(word -> names.find(word.group()).isEmpty());
    }
}

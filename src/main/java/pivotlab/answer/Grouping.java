package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import pivotlab.syntax.Texts;

/**
 * Numbers such as {@code 13,720} and {@code 13.720}, which are decimals to the grammar but may group their thousands.
 */
public final class Grouping {
    private Grouping() {}

    /** Those of a line, as they are written. */
    public static List<String> in(String text) {
        List<String> numbers = new ArrayList<>();
        for (int mark = 1; mark + 3 < text.length(); mark++) {
            int start = startAt(text, mark);
            if (start >= 0) {
                numbers.add(text.substring(start, mark + 4));
            }
        }
        return numbers;
    }

    /** The text with these numbers as whole ones. */
    public static String joined(String text, List<String> numbers) {
        StringBuilder joined = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            int start = at + 3 < text.length() ? startAt(text, at) : -1;
            if (start < 0 || !numbers.contains(text.substring(start, at + 4))) {
                joined.append(text.charAt(at));
            }
        }
        return joined.toString();
    }

    /** Where the number starts that has its mark at an index, or -1. */
    private static int startAt(String text, int mark) {
        char character = text.charAt(mark);
        if ((character != ',' && character != '.') || !Words.isDigits(text.substring(mark + 1, mark + 4))) {
            return -1;
        }
        int start = Markup.startOfWholeNumber(text.substring(Math.max(0, mark - 5), mark)) + Math.max(0, mark - 5);
        int next = text.startsWith(".", mark + 4) ? mark + 5 : mark + 4;
        boolean goesOn = next < text.length() && Texts.isDigit(text.charAt(next));
        return start < mark && mark - start <= 3 && text.charAt(start) != '0' && !goesOn ? start : -1;
    }
}

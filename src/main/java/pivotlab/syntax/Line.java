package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of a file, numbered from 1.
 *
 * @param typed the line as it was typed
 * @param text what it says: no comment, and plain characters for typographic ones
 */
public record Line(int number, String typed, String text) {
    private static final int LONGEST_SHOWN = 200;
    private static final int DEEPEST_SHOWN = 40;

    /** The "#" of "pivot #2:" or "points #1, #3" starts no comment. */
    private static final Pattern NUMBER_SIGN =
            Pattern.compile("(?<=[\\p{L}:,({] ?)#(?=\\d{1,3}\\s*+(?:[,:=)}]|and |$))");

    static Line of(int number, String typed) {
        String kept = withoutComment(typed);
        return new Line(
                number, typed, Typography.plain(kept.substring(0, Math.min(kept.length(), Limits.LINE_LENGTH))));
    }

    /** The lines of a text that have something on them. */
    static List<Line> split(String text, int firstNumber) {
        List<Line> lines = new ArrayList<>();
        int number = firstNumber;
        for (String typed : text.split("\n", -1)) {
            if (!typed.isBlank()) {
                lines.add(of(number, typed));
            }
            number++;
        }
        return lines;
    }

    static String withoutComment(String typed) {
        if (typed.startsWith("#")) {
            return "";
        }
        String text = typed.replace('＃', '#');
        if (text.indexOf('#') < 0) {
            return text;
        }
        text = NUMBER_SIGN.matcher(text).replaceAll("");
        int comment = text.indexOf('#');
        return comment < 0 ? text : text.substring(0, comment);
    }

    /** What the line says, fit to show: not too long, and with no control characters. */
    public String shown() {
        String plain =
                Letters.allPrintable(text) ? text : text.replace("\t", "  ").replaceAll("[\\p{Cc}\\p{Cs}]", " ");
        return plain.length() > LONGEST_SHOWN ? plain.substring(0, LONGEST_SHOWN) + "..." : plain;
    }

    int indentation() {
        int depth = 0;
        while (depth < Math.min(DEEPEST_SHOWN, typed.length()) && Character.isWhitespace(typed.charAt(depth))) {
            depth++;
        }
        return depth;
    }

    boolean isTooLong() {
        return typed.length() > Limits.LINE_LENGTH
                && withoutComment(typed).strip().length() > Limits.LINE_LENGTH;
    }

    Line withText(String newText) {
        return new Line(number, typed, newText.strip());
    }
}

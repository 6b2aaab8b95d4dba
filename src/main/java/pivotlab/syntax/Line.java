package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import pivotlab.answer.Markup;
import pivotlab.document.Block;

/**
 * One line of a file, numbered from 1.
 *
 * @param typed the line as it was typed
 * @param text what it says: no comment, and plain characters for typographic ones
 */
public record Line(int number, String typed, String text) {
    private static final int LONGEST_SHOWN = 200;
    private static final int DEEPEST_SHOWN = 40;

    @API(status = API.Status.INTERNAL)
    public static Line of(int number, String typed) {
        String kept = Markup.withoutComment(typed);
        if (kept.isEmpty()) {
            return new Line(number, typed, kept);
        }
        return new Line(number, typed, Markup.plain(kept.substring(0, Math.min(kept.length(), Limits.LINE_LENGTH))));
    }

    /** The lines of a text that have something on them. */
    static List<Line> split(String text, int firstNumber) {
        List<Line> lines = new ArrayList<>();
        int number = firstNumber;
        for (int start = 0; start <= text.length(); number++) {
            int end = text.indexOf('\n', start);
            String typed = text.substring(start, end < 0 ? text.length() : end);
            if (!typed.isBlank()) {
                lines.add(of(number, typed));
            }
            start += typed.length() + 1;
        }
        return lines;
    }

    /** What the line says, fit to show: not too long, and with no control characters. */
    public String shown() {
        String plain = Letters.allPrintable(text) ? text : Letters.withoutControls(text.replace("\t", "  "));
        return plain.length() > LONGEST_SHOWN ? plain.substring(0, LONGEST_SHOWN) + "..." : plain;
    }

    /** Whether it stands for something in a document that cannot be read, such as a picture. */
    @API(status = API.Status.INTERNAL)
    public boolean isUnread() {
        return !text.isEmpty() && text.charAt(0) == Block.Unread.MARK;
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
                && Markup.withoutComment(typed).strip().length() > Limits.LINE_LENGTH;
    }

    Line withText(String newText) {
        return new Line(number, typed, newText.strip());
    }
}

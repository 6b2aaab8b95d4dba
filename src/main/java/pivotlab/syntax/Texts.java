package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Small searches and rewrites of text. The types use these and no patterns, since a browser's patterns differ. */
@API(status = API.Status.INTERNAL)
public final class Texts {
    private Texts() {}

    /** The pieces between the separators, empty ones too. */
    public static List<String> pieces(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            pieces.add(text.substring(start, end));
            start = end + 1;
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** The words of a text, with one space between them. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        for (char character : text.strip().toCharArray()) {
            if (" \t\n\r\f".indexOf(character) < 0) {
                line.append(character);
            } else if (line.charAt(line.length() - 1) != ' ') {
                line.append(' ');
            }
        }
        return line.toString();
    }

    /** Each run of lines between blank ones, as one line. */
    public static List<String> paragraphs(String text) {
        List<String> paragraphs = new ArrayList<>();
        StringBuilder open = new StringBuilder();
        for (String line : pieces(text + "\n", '\n')) {
            if (line.isBlank() && !open.isEmpty()) {
                paragraphs.add(oneLine(open.toString()));
                open.setLength(0);
            } else if (!line.isBlank()) {
                open.append(line).append(' ');
            }
        }
        return paragraphs;
    }

    /** Replaces each gap, with its marks, by what its inside gives. A gap holds none of the forbidden characters. */
    public static String filled(
            String text, String opening, char closing, String forbidden, UnaryOperator<String> fill) {
        StringBuilder filled = new StringBuilder();
        int from = 0;
        for (int start = text.indexOf(opening); start >= 0; start = text.indexOf(opening, Math.max(from, start + 1))) {
            int inside = start + opening.length();
            int end = endOf(text, inside, character -> character != closing && forbidden.indexOf(character) < 0);
            if (end < text.length() && text.charAt(end) == closing) {
                filled.append(text, from, start).append(fill.apply(text.substring(inside, end)));
                from = end + 1;
            }
        }
        return filled.append(text.substring(from)).toString();
    }

    /** Replaces each name, which is a Latin letter and any letters, digits and underscores after it. */
    public static String withNames(String text, UnaryOperator<String> replacement) {
        StringBuilder replaced = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int end = endOfName(text, at);
            replaced.append(end > at ? replacement.apply(text.substring(at, end)) : text.substring(at, at + 1));
            at = Math.max(end, at + 1);
        }
        return replaced.toString();
    }

    public static boolean isName(String text) {
        return !text.isEmpty() && endOfName(text, 0) == text.length();
    }

    /** Where the run of characters ends that starts at an index and passes a test. */
    public static int endOf(String text, int start, IntPredicate test) {
        int end = start;
        while (end < text.length() && test.test(text.charAt(end))) {
            end++;
        }
        return end;
    }

    public static boolean isLatin(int character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    }

    public static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static int endOfName(String text, int start) {
        return isLatin(text.charAt(start))
                ? endOf(text, start, each -> isLatin(each) || isDigit(each) || each == '_')
                : start;
    }

    /** A reader's reason, which starts in lower case and has no stop, as a sentence. */
    public static String sentence(String reason) {
        int end = 0;
        while (end < reason.length() && reason.charAt(end) >= 'a' && reason.charAt(end) <= 'z') {
            end++;
        }
        boolean startsWithWord = end > 0 && end < reason.length() && !Character.isLetterOrDigit(reason.charAt(end));
        return (startsWithWord ? Character.toUpperCase(reason.charAt(0)) + reason.substring(1) : reason)
                + (reason.endsWith("?") ? "" : ".");
    }
}

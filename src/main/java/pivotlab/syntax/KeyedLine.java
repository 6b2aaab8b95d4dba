package pivotlab.syntax;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line that starts as an entry would: {@code pivot 2: x1 enters}.
 *
 * @param mark a star or a power after the name; may be empty
 * @param sign what parts the name from the value; empty if the name stands alone
 */
record KeyedLine(String name, String number, String mark, String sign, String value) {
    private static final String NAME = "(?<name>\\p{L}[\\p{L} .'_-]{0,30}?)\\s*+(?<number>\\d{0,3})"
            + "(?<mark>\\^?\\{?\\*}?|\\(B\\)|\\^[({]?-1[)}]?)?";
    private static final String BULLET = "(?:[-*>]\\s++|(?:\\d{1,2}[.)]|\\(\\w\\))\\s++)?"
            + "(?i:(?:\\d{1,2}(?:st|nd|rd|th)|first|second|third|fourth|next|last|my|the)\\s++)?";
    private static final Pattern KEYED =
            Pattern.compile(BULLET + NAME + "\\s*+(?<sign>:=|:|=|\\?:?(?= \\w)|$)(?<value>.*)");
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_NUMBER = 3;

    static Optional<KeyedLine> of(String text) {
        Optional<KeyedLine> plain = plain(text);
        return plain.isPresent() || !Letters.any(text) ? plain : general(text);
    }

    /** A short cut for one word, its number, and a colon or an equals sign. */
    private static Optional<KeyedLine> plain(String text) {
        int letters = endOfRun(text, 0, 'a', 'z');
        int digits = endOfRun(text, letters, '0', '9');
        int at = endOfRun(text, digits, ' ', ' ');
        String sign = text.startsWith(":=", at) ? ":=" : text.startsWith(":", at) ? ":" : "=";
        if (letters == 0 || letters > LONGEST_NAME || digits - letters > LONGEST_NUMBER || !text.startsWith(sign, at)) {
            return Optional.empty();
        }
        return Optional.of(new KeyedLine(
                text.substring(0, letters),
                text.substring(letters, digits),
                "",
                sign,
                text.substring(at + sign.length())));
    }

    static Optional<KeyedLine> general(String text) {
        Matcher keyed = KEYED.matcher(text);
        if (!keyed.matches()) {
            return Optional.empty();
        }
        return Optional.of(new KeyedLine(
                keyed.group("name"),
                keyed.group("number"),
                Objects.requireNonNullElse(keyed.group("mark"), ""),
                keyed.group("sign"),
                keyed.group("value")));
    }

    private static int endOfRun(String text, int start, char low, char high) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= low && text.charAt(end) <= high) {
            end++;
        }
        return end;
    }
}

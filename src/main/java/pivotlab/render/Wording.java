package pivotlab.render;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The little markup in which a type's wording is written once for every output: {@code $formula$}, {@code `code`} and
 * {@code **strong**}. A mathematical value is a formula wherever it is printed; any other value is only ever text.
 */
final class Wording {
    private static final String SPECIAL = "$`*";
    // Private-use characters, which escape() removes from every value.
    private static final char OPEN = '\uE000';
    private static final char CLOSE = '\uE001';
    private static final char FIRST_ESCAPED = '\uE002';
    private static final Pattern SPAN =
            Pattern.compile("\\$([^$]*)\\$|\\uE000([^\\uE001]*)\\uE001|`([^`]*)`|\\*\\*(.+?)\\*\\*");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private Wording() {}

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (SPECIAL.indexOf(character) >= 0) {
                escaped.append((char) (FIRST_ESCAPED + SPECIAL.indexOf(character)));
            } else if (character < OPEN || character >= FIRST_ESCAPED + SPECIAL.length()) {
                escaped.append(character);
            }
        }
        return escaped.toString();
    }

    static String value(String formula) {
        return OPEN + formula + CLOSE;
    }

    /** The formula in a stretch of wording that is all mathematics. */
    static String formula(String wording) {
        return SPACE.matcher(wording.replace(OPEN, ' ').replace(CLOSE, ' '))
                .replaceAll(" ")
                .strip();
    }

    static String set(String wording, Output output) {
        String text = SPACE.matcher(wording).replaceAll(" ").strip();
        StringBuilder set = new StringBuilder();
        Matcher span = SPAN.matcher(text);
        int position = 0;
        while (span.find()) {
            set.append(output.escape(unescape(text.substring(position, span.start()))));
            if (span.group(4) != null) {
                set.append(output.strong(set(span.group(4), output)));
            } else if (span.group(3) != null) {
                set.append(output.code(unescape(span.group(3))));
            } else {
                set.append(output.math(formula(Objects.requireNonNullElse(span.group(1), span.group(2)))));
            }
            position = span.end();
        }
        return set.append(output.escape(unescape(text.substring(position)))).toString();
    }

    private static String unescape(String text) {
        String plain = text;
        for (int i = 0; i < SPECIAL.length(); i++) {
            plain = plain.replace((char) (FIRST_ESCAPED + i), SPECIAL.charAt(i));
        }
        return plain;
    }
}

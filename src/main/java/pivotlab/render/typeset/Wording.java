package pivotlab.render.typeset;

import pivotlab.render.Output;
import pivotlab.work.Memo;

/**
 * The little markup in which a type's wording is written once for every output: {@code $formula$}, {@code `code`} and
 * {@code **strong**}. A mathematical value is a formula wherever it is printed; any other value is only ever text.
 */
public final class Wording {
    private static final String SPECIAL = "$`*";

    // Private-use characters, which escape() removes from every value.
    private static final char OPEN = '\uE000';
    private static final char CLOSE = '\uE001';
    private static final char FIRST_ESCAPED = '\uE002';

    private static final int REMEMBERED = 4_093;

    private static final Memo<String, String> VALUES = new Memo<>(REMEMBERED, formula -> OPEN + formula + CLOSE);

    private final Output output;

    /** Most paragraphs are the same for every student, and so are the words between the formulas of the others. */
    private final Memo<String, String> paragraphs = new Memo<>(REMEMBERED, wording -> spans(singleSpaced(wording)));

    private final Memo<String, String> words;

    public Wording(Output output) {
        this.output = output;
        words = new Memo<>(REMEMBERED, text -> output.escape(unescape(text)));
    }

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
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

    public static String value(String formula) {
        return VALUES.get(formula);
    }

    /** The formula in a stretch of wording that is all mathematics. */
    static String formula(String wording) {
        return singleSpaced(wording.replace(OPEN, ' ').replace(CLOSE, ' '));
    }

    public String set(String wording) {
        return paragraphs.get(wording);
    }

    private String spans(String text) {
        StringBuilder set = new StringBuilder(2 * text.length());
        int position = 0;
        int start = 0;
        while (start < text.length()) {
            int end = endOfSpan(text, start);
            if (end < 0) {
                start++;
            } else {
                set.append(words.get(text.substring(position, start))).append(span(text.substring(start, end)));
                position = end;
                start = end;
            }
        }
        return set.append(words.get(text.substring(position))).toString();
    }

    /** The place after the span that starts here, or -1 if none does. */
    private static int endOfSpan(String text, int start) {
        char mark = text.charAt(start);
        if (mark == '$' || mark == '`' || mark == OPEN) {
            int closing = text.indexOf(mark == OPEN ? CLOSE : mark, start + 1);
            return closing < 0 ? -1 : closing + 1;
        }
        int closing = mark == '*' && text.startsWith("**", start) ? text.indexOf("**", start + 3) : -1;
        return closing < 0 ? -1 : closing + 2;
    }

    /** A span with its marks. */
    private String span(String marked) {
        String inside = marked.substring(1, marked.length() - 1);
        return switch (marked.charAt(0)) {
            case '*' -> output.strong(set(inside.substring(1, inside.length() - 1)));
            case '`' -> output.code(unescape(inside));
            default -> output.math(formula(inside));
        };
    }

    static String singleSpaced(String text) {
        char[] characters = text.toCharArray();
        int length = 0;
        for (char character : characters) {
            if (character != ' ' && (character < '\t' || character > '\r')) {
                characters[length++] = character;
            } else if (length > 0 && characters[length - 1] != ' ') {
                characters[length++] = ' ';
            }
        }
        return new String(characters, 0, length).strip();
    }

    private static String unescape(String text) {
        String plain = text;
        for (int i = 0; i < SPECIAL.length(); i++) {
            plain = plain.replace((char) (FIRST_ESCAPED + i), SPECIAL.charAt(i));
        }
        return plain;
    }
}

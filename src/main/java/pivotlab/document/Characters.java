package pivotlab.document;

import java.text.Normalizer;
import java.util.Set;

/** Characters that mean one thing in a document and another in plain text. */
final class Characters {
    /** Where text stands against its line. */
    enum Shift {
        NONE,
        RAISED,
        LOWERED;

        /** By Office's name for it. */
        static Shift named(String alignment) {
            return switch (alignment) {
                case "superscript" -> RAISED;
                case "subscript" -> LOWERED;
                default -> NONE;
            };
        }
    }

    static final char UNKNOWN = '\uFFFD';

    private static final String SYMBOL_CODES = "\"$-DdeqlpzSmab£³¹´¸±¥®¬«Î»×·å¢Æ¼Þ";
    private static final String SYMBOL_SIGNS = "∀∃−ΔδεθλπζΣμαβ≤≥≠×÷±∞→←↔∈≈⋅•∑′∅…⇒";
    private static final Set<String> ORDINALS = Set.of("st", "nd", "rd", "th");

    private Characters() {}

    /** What a code of the Symbol font shows. */
    static char symbol(int code) {
        int index = SYMBOL_CODES.indexOf(code);
        if (index >= 0) {
            return SYMBOL_SIGNS.charAt(index);
        }
        return code < '@' || "[]{}|_".indexOf(code) >= 0 ? (char) code : UNKNOWN;
    }

    /** Plain letters for ligatures and mathematical alphabets, and nothing for what is invisible. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(code -> {
            if (code >= 0xF020 && code <= 0xF0FF) {
                plain.append(symbol(code - 0xF000));
            } else if ((code >= 0x1D400 && code <= 0x1D7FF) || (code >= 0xFB00 && code <= 0xFB06)) {
                plain.append(Normalizer.normalize(Character.toString(code), Normalizer.Form.NFKC));
            } else if (Character.isSpaceChar(code)) {
                plain.append(code == 0x2028 || code == 0x2029 ? '\n' : ' ');
            } else if (Character.getType(code) != Character.FORMAT && code != '\r' && code != Block.Unread.MARK) {
                plain.appendCodePoint(code);
            }
        });
        return plain.toString();
    }

    /** Raised or lowered text, in Unicode's own characters where it has them, and otherwise as LaTeX writes it. */
    static String shifted(String text, Shift shift) {
        if (shift == Shift.NONE || text.isBlank() || ORDINALS.contains(text.strip())) {
            return text;
        }
        String from = shift == Shift.RAISED ? "0123456789-−T " : "0123456789 ";
        String to = shift == Shift.RAISED ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻ᵀ " : "₀₁₂₃₄₅₆₇₈₉ ";
        if (text.chars().anyMatch(character -> from.indexOf(character) < 0)) {
            return (shift == Shift.RAISED ? "^{" : "_{") + text.strip() + (text.endsWith(" ") ? "} " : "}");
        }
        StringBuilder shifted = new StringBuilder();
        text.chars().forEach(character -> shifted.append(to.charAt(from.indexOf(character))));
        return shifted.toString();
    }

    /**
     * Removes each {@code #} that means "number", which would otherwise hide the rest of its line. One that stands
     * alone or starts a line stays, since a blank sheet that is pasted into a document brings its comments with it.
     */
    static String withoutNumberSigns(String line) {
        if (line.indexOf('#') < 0) {
            return line;
        }
        int first = Strings.skipSpace(line, 0);
        if (line.charAt(first) == '#'
                && Strings.number(line.substring(first + 1).strip(), -1) >= 0) {
            return line;
        }
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) != '#') {
                kept.append(line.charAt(i));
            } else if (line.startsWith("# of ", i)) {
                kept.append("number");
            } else if (startsComment(line, i, i == first)) {
                return kept.append(line, i, line.length()).toString();
            }
        }
        return kept.toString();
    }

    private static boolean startsComment(String line, int at, boolean first) {
        boolean spaceAfter = Strings.skipSpace(line, at + 1) > at + 1;
        if (first) {
            return Strings.skipDigits(line, at + 1) == at + 1;
        }
        int next = Strings.skipSpace(line, at + 1);
        boolean afterWord = at > 1 && line.charAt(at - 1) == ' ' && Character.isLetter(line.charAt(at - 2));
        boolean numbers = afterWord && Strings.skipDigits(line, next) > next;
        return spaceAfter && Character.isWhitespace(line.charAt(at - 1)) && !numbers;
    }
}

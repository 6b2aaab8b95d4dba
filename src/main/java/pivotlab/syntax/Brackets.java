package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;

/** Cuts text with regard for its brackets. */
final class Brackets {
    private Brackets() {}

    /** 1 for an opening bracket, -1 for a closing one, else 0. */
    static int step(char character) {
        return switch (character) {
            case '(', '[', '{' -> 1;
            case ')', ']', '}' -> -1;
            default -> 0;
        };
    }

    static int balance(String text) {
        return text.chars().map(character -> step((char) character)).sum();
    }

    /** Where the bracket that opens at a position closes, or -1. */
    static int closing(String text, int opening) {
        int depth = 0;
        for (int i = opening; i < text.length(); i++) {
            depth += step(text.charAt(i));
            if (depth <= 0) {
                return i > opening ? i : -1;
            }
        }
        return -1;
    }

    static boolean isEnclosed(String text) {
        return !text.isEmpty() && closing(text, 0) == text.length() - 1 && text.length() > 1;
    }

    /** The text without the brackets that enclose all of it. */
    static String unwrap(String text) {
        String inner = text.strip();
        for (int depth = 0; isEnclosed(inner); depth++) {
            if (depth == Limits.NESTING) {
                throw new Unreadable("brackets are nested more than " + Limits.NESTING + " deep");
            }
            inner = inner.substring(1, inner.length() - 1).strip();
        }
        return inner;
    }

    /** The pieces between the separators that stand outside every bracket, less the blank ones. */
    static List<String> split(String text, String separators) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (depth <= 0 && separators.indexOf(text.charAt(i)) >= 0)) {
                pieces.add(text.substring(start, i).strip());
                start = i + 1;
            } else {
                depth += step(text.charAt(i));
            }
        }
        pieces.removeIf(String::isEmpty);
        return pieces;
    }

    /** The bracketed groups of a text such as {@code [1, 0], [0, 1]}; or the text whole, if it holds anything else. */
    static List<String> groups(String text) {
        List<String> groups = new ArrayList<>();
        int position = 0;
        while (position < text.length()) {
            if (", \t\n".indexOf(text.charAt(position)) >= 0) {
                position++;
            } else {
                int end = closing(text, position);
                if (end < 0) {
                    return List.of(text);
                }
                groups.add(text.substring(position, end + 1));
                position = end + 1;
            }
        }
        return groups;
    }
}

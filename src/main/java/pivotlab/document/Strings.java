package pivotlab.document;

import pivotlab.syntax.Texts;

/** Small scans of text that several readers need. */
final class Strings {
    private Strings() {}

    static int count(CharSequence text, char wanted) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += text.charAt(i) == wanted ? 1 : 0;
        }
        return count;
    }

    static int skipSpace(String text, int from) {
        int end = from;
        while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static int skipDigits(String text, int from) {
        int end = from;
        while (end < text.length() && Texts.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static int skipLetters(String text, int from) {
        int end = from;
        while (end < text.length() && isLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static boolean isLetter(char character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    }

    static boolean hasAny(String text, String characters) {
        return characters.chars().anyMatch(character -> text.indexOf(character) >= 0);
    }

    /** The whole number that the text is, or the fallback. */
    static int number(String text, int fallback) {
        return !text.isEmpty() && text.length() < 10 && skipDigits(text, 0) == text.length()
                ? Integer.parseInt(text)
                : fallback;
    }
}

package pivotlab.syntax;

import org.apiguardian.api.API;

/** Quick looks at a text, which spare most lines the patterns that could not match them. */
public final class Letters {
    private Letters() {}

    /** Whether a letter has another, or an apostrophe, straight after it. */
    static boolean anyWord(String text) {
        boolean afterLetter = false;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            boolean letter = mayBeLetter(character);
            if (afterLetter && (letter || character == '\'')) {
                return true;
            }
            afterLetter = letter;
        }
        return false;
    }

    /** Whether every character is one of ASCII's that print, or the space. */
    public static boolean allPrintable(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' || character > '~') {
                return false;
            }
        }
        return true;
    }

    private static boolean mayBeLetter(char character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character > '~';
    }

    /** A space in place of each control character, and of each half of a character that has lost the other. */
    static String withoutControls(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints().forEach(code -> {
            int type = Character.getType(code);
            clean.appendCodePoint(type == Character.CONTROL || type == Character.SURROGATE ? ' ' : code);
        });
        return clean.toString();
    }

    @API(status = API.Status.INTERNAL)
    public static String singleSpaced(String text) {
        String spaced = text;
        while (spaced.contains("  ")) {
            spaced = spaced.replace("  ", " ");
        }
        return spaced;
    }
}

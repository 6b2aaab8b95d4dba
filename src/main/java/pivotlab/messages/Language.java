package pivotlab.messages;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The words in which a course speaks to its students.
 *
 * @param american whether the usual texts take American spelling
 * @param reworded the course's own text for some ids
 */
public record Language(boolean american, SortedMap<String, String> reworded) {
    public static final Language USUAL = new Language(false, Collections.emptySortedMap());

    /** The text of an id, with its placeholders still in it. */
    public String textOf(String id) {
        String own = reworded.get(id);
        return own == null ? spelled(Bundles.textOf(id)) : own;
    }

    /** Some of Pivotlab's own words, in this language's spelling. */
    public String spelled(String words) {
        return american ? AmericanSpelling.of(words) : words;
    }

    public String say(Message message) {
        StringBuilder words = new StringBuilder();
        append(message, false, words);
        return words.toString();
    }

    /** A phrase takes a capital where it starts a sentence. Mathematics never does: X1 is not x1. */
    private void append(Message message, boolean startsSentence, StringBuilder words) {
        if (message instanceof Message.Verbatim verbatim) {
            words.append(verbatim.text());
        } else if (message instanceof Message.Translated translated) {
            translated.language().append(translated.message(), startsSentence, words);
        } else if (message instanceof Message.Joined joined) {
            for (int i = 0; i < joined.parts().size(); i++) {
                words.append(i == 0 ? "" : joined.separator());
                append(joined.parts().get(i), startsSentence && i == 0, words);
            }
        } else if (message instanceof Message.Keyed keyed) {
            fill(textOf(keyed.id()), keyed.arguments(), startsSentence, words);
        }
    }

    private void fill(String text, List<Message> arguments, boolean startsSentence, StringBuilder words) {
        boolean isSentence = startsSentence || text.endsWith(".") || text.endsWith("?");
        int at = 0;
        while (at < text.length()) {
            int argument = placeholderAt(text, at);
            if (argument < 0 || argument >= arguments.size()) {
                boolean isFirstWord = at == 0 && startsSentence && startsWithWord(text);
                words.append(isFirstWord ? Character.toUpperCase(text.charAt(0)) : text.charAt(at));
                at++;
                continue;
            }
            append(arguments.get(argument), at == 0 ? isSentence : text.startsWith(". ", at - 2), words);
            at += "{0}".length();
            // A phrase that asks a question needs no full stop.
            boolean asks = !words.isEmpty() && words.charAt(words.length() - 1) == '?';
            at += asks && text.startsWith(".", at) ? 1 : 0;
        }
    }

    /** The numbers of the arguments that a text uses. */
    public static SortedSet<Integer> placeholders(String text) {
        SortedSet<Integer> numbers = new TreeSet<>();
        for (int at = 0; at < text.length(); at++) {
            numbers.add(placeholderAt(text, at));
        }
        numbers.remove(-1);
        return numbers;
    }

    private static int placeholderAt(String text, int at) {
        boolean isBraced = text.charAt(at) == '{' && text.startsWith("}", at + 2);
        return isBraced ? Character.digit(text.charAt(at + 1), 10) : -1;
    }

    /** A name such as x1, or a letter on its own other than "a", is no word. */
    private static boolean startsWithWord(String text) {
        int end = 0;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        boolean hasSubscript = end < text.length() && Character.isDigit(text.charAt(end));
        return !hasSubscript && (end > 1 || text.startsWith("a "));
    }
}

package pivotlab.document;

import java.util.Optional;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** LaTeX source that is read from the front, and to whose front text can be put back. */
final class TexInput {
    private static final int MOST_STEPS = 12_000_000;

    /** Reversed, so that taking and putting back are both cheap. */
    private final StringBuilder rest = new StringBuilder();

    private int steps;
    private int lineEnds;

    void push(String text) {
        step(text.length() + 1);
        for (int i = text.length() - 1; i >= 0; i--) {
            rest.append(text.charAt(i));
        }
    }

    private void step(int count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw new Unreadable(Message.of("sheet.endless-macro"));
        }
    }

    int remaining() {
        return rest.length();
    }

    /** The character so far ahead, or a zero after the end. */
    char peek(int ahead) {
        return ahead < rest.length() ? rest.charAt(rest.length() - 1 - ahead) : '\0';
    }

    char next() {
        char next = peek(0);
        rest.setLength(Math.max(0, rest.length() - 1));
        return next;
    }

    private String take(int count) {
        StringBuilder taken = new StringBuilder();
        for (int i = 0; i < count && remaining() > 0; i++) {
            taken.append(next());
        }
        lineEnds += Strings.count(taken, '\n');
        return taken.toString();
    }

    /** The line ends that arguments have taken since this was last asked. The caller owes them to its output. */
    int takeLineEnds() {
        int count = lineEnds;
        lineEnds = 0;
        return count;
    }

    /** The name after a backslash that has just been read. */
    String name() {
        int length = 0;
        while (Strings.isLetter(peek(length))) {
            length++;
        }
        return take(length == 0 && peek(0) != '\n' ? 1 : length);
    }

    /** Takes the character if only space stands before it. */
    boolean accept(char wanted) {
        int at = afterSpace();
        if (peek(at) != wanted) {
            return false;
        }
        take(at + 1);
        return true;
    }

    /** What stands between the next pair of braces. */
    Optional<String> group() {
        return between('{', '}', afterSpace());
    }

    /** What stands between square brackets on the same line. */
    Optional<String> option() {
        return between('[', ']', peek(0) == ' ' ? 1 : 0);
    }

    /** A group, a command or one character. */
    String argument() {
        return group().orElseGet(() -> {
            take(afterSpace());
            return peek(0) == '\\' ? next() + name() : take(1);
        });
    }

    /** The text up to a mark, which is taken too; or nothing, if the mark never comes. */
    Optional<String> until(String mark) {
        int at = rest.lastIndexOf(new StringBuilder(mark).reverse().toString());
        step(rest.length() - at);
        if (at < 0) {
            return Optional.empty();
        }
        String text = take(rest.length() - at - mark.length());
        take(mark.length());
        return Optional.of(text);
    }

    private Optional<String> between(char open, char close, int start) {
        if (peek(start) != open) {
            return Optional.empty();
        }
        int depth = 0;
        for (int at = start + 1; at < rest.length(); at++) {
            step(1);
            char next = peek(at);
            if (next == close && depth == 0) {
                String taken = take(at + 1);
                return Optional.of(taken.substring(start + 1, at));
            }
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            at += next == '\\' ? 1 : 0;
        }
        return Optional.empty();
    }

    private int afterSpace() {
        int at = 0;
        while (Character.isWhitespace(peek(at))) {
            at++;
        }
        step(at);
        return at;
    }
}

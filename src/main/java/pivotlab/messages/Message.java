package pivotlab.messages;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A sentence or phrase as an id with arguments. It has no words until a {@link Language} says it. */
public sealed interface Message {

    /** The text with this id, where {@code {0}} stands for the first argument. */
    record Keyed(String id, List<Message> arguments) implements Message {
        @Override
        public String toString() {
            return text();
        }
    }

    /** Text that is the same in every language: mathematics, a key, or someone's own words. */
    record Verbatim(String text) implements Message {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Messages one after another, with a separator that holds no word. */
    record Joined(List<Message> parts, String separator) implements Message {
        @Override
        public String toString() {
            return text();
        }
    }

    /** A message whose language has been chosen. */
    record Translated(Message message, Language language) implements Message {
        @Override
        public String toString() {
            return text();
        }
    }

    /** An argument is another message, or mathematics that prints itself. It is never a word of English. */
    static Message of(String id, Object... arguments) {
        return new Keyed(id, all(List.of(arguments)));
    }

    static Message none() {
        return new Verbatim("");
    }

    static Message verbatim(Object value) {
        return value instanceof Message message ? message : new Verbatim(value.toString());
    }

    /** The items that are not empty, with a separator such as a comma between them. */
    static Message joined(Collection<?> items, String separator) {
        List<Message> parts =
                all(items).stream().filter(part -> !part.isEmpty()).toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? none() : parts.get(0);
        }
        return new Joined(parts, separator);
    }

    /** As in "x1, x2 and x3". */
    static Message list(List<?> items) {
        int last = items.size() - 1;
        return last < 1 ? joined(items, "") : of("shared.and", joined(items.subList(0, last), ", "), items.get(last));
    }

    /** The first three of some places, and "elsewhere" for the rest. */
    static Message places(List<?> places) {
        int most = 3;
        return places.size() <= most
                ? joined(places, "; ")
                : of("shared.and-elsewhere", joined(places.subList(0, most), "; "));
    }

    private static List<Message> all(Collection<?> items) {
        List<Message> messages = new ArrayList<>(items.size());
        for (Object item : items) {
            messages.add(verbatim(item));
        }
        return List.copyOf(messages);
    }

    /** This sentence, and then another. */
    default Message then(Message next) {
        return joined(List.of(this, next), " ");
    }

    /** This phrase with a capital letter and a full stop. */
    default Message asSentence() {
        return of("shared.sentence", this);
    }

    default boolean isEmpty() {
        return this instanceof Verbatim verbatim && verbatim.text().isEmpty();
    }

    /** Whether it is, or starts with, the text with this id. */
    default boolean is(String id) {
        if (this instanceof Translated translated) {
            return translated.message().is(id);
        }
        if (this instanceof Joined joined) {
            return joined.parts().get(0).is(id);
        }
        return this instanceof Keyed keyed && keyed.id().equals(id);
    }

    default Message in(Language language) {
        return this instanceof Verbatim || language.equals(Language.USUAL) ? this : new Translated(this, language);
    }

    default Language language() {
        return Language.USUAL;
    }

    /** The words, in British English unless another language has been chosen. */
    default String text() {
        return Language.USUAL.say(this);
    }
}

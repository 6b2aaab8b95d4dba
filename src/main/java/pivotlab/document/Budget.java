package pivotlab.document;

import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Unreadable;

/** What reading one file may use. It counts work and not time, so a limit is met on every machine alike. */
final class Budget {
    static final int DEEPEST = 200;
    private static final int MOST_ELEMENTS = 1_000_000;
    private static final long MOST_STEPS = 100_000_000;

    private long elements;
    private long steps;
    private long characters;

    /** For things that stay in memory: tags, attributes, cells. */
    void keep(long count) {
        elements += count;
        if (elements > MOST_ELEMENTS) {
            throw tooIntricate();
        }
    }

    void work(long count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw tooIntricate();
        }
    }

    /** A table's text is counted again as it is laid out, so the exact limit is checked on the finished document. */
    void write(int count) {
        characters += count;
        if (characters > 3L * Limits.TEXT_BYTES) {
            throw tooLong();
        }
    }

    static Unreadable tooLong() {
        return new Unreadable(Message.of("sheet.too-much-text"));
    }

    static Unreadable tooIntricate() {
        return new Unreadable(Message.of("sheet.too-many-parts"));
    }

    static Unreadable tooLargeUnpacked() {
        return new Unreadable(Message.of("sheet.unpacks-too-large"));
    }

    static Unreadable damaged() {
        return new Unreadable(Message.of("sheet.damaged-document"));
    }
}

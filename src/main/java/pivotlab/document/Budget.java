package pivotlab.document;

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
        return new Unreadable("the sheet has more than 1 MB of text; hand in the answers alone");
    }

    static Unreadable tooIntricate() {
        return new Unreadable("the document has too many parts to read; hand in the answers alone, as plain text");
    }

    static Unreadable tooLargeUnpacked() {
        return new Unreadable("the document unpacks to more than 20 MB; save it as plain text");
    }

    static Unreadable damaged() {
        return new Unreadable("the document is damaged; save it again as plain text");
    }
}

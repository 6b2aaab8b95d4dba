package pivotlab.syntax;

import org.apiguardian.api.API;
import pivotlab.messages.Message;

/** Text that has no reading, or more than one. On a sheet it sends an entry to review; it is never a wrong answer. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;

    private final int line;
    private final transient Message says;

    public Unreadable(String reason) {
        this(0, reason);
    }

    public Unreadable(int line, String reason) {
        this(line, Message.verbatim(reason));
    }

    /** The message is a phrase: it starts in lower case and has no full stop. */
    @API(status = API.Status.INTERNAL)
    public Unreadable(Message says) {
        this(0, says);
    }

    @API(status = API.Status.INTERNAL)
    public Unreadable(int line, Message says) {
        super(null, null, false, false);
        this.line = line;
        this.says = says;
    }

    /** Someone's own text inside a message, cut short and free of control characters. */
    public static String quote(String text) {
        String trimmed = text.strip();
        String shown = trimmed.length() > LONGEST_QUOTE ? trimmed.substring(0, LONGEST_QUOTE) + "..." : trimmed;
        boolean clean = Letters.allPrintable(shown) && !shown.contains("  ");
        return "`" + (clean ? shown : Letters.singleSpaced(Letters.withoutControls(shown))) + "`";
    }

    public String reason() {
        return says.text();
    }

    @API(status = API.Status.INTERNAL)
    public Message says() {
        return says;
    }

    /** The reason with a capital letter and a full stop. */
    @API(status = API.Status.INTERNAL)
    public Message asSentence() {
        return says instanceof Message.Verbatim ? Message.verbatim(Texts.sentence(reason())) : says.asSentence();
    }

    @Override
    public String getMessage() {
        return reason();
    }

    /** The line at fault, or the given one if the reader knew none. */
    public int lineOr(int fallback) {
        return line > 0 ? line : fallback;
    }

    public Unreadable at(int fallback) {
        return new Unreadable(lineOr(fallback), says);
    }
}

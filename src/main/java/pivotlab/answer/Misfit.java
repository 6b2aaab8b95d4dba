package pivotlab.answer;

import java.util.Optional;
import java.util.function.Supplier;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/**
 * A phrase that does not have the shape that was tried, so that the search for the value goes on. {@link Unreadable},
 * which ends the search, is for a phrase that has the shape in two ways or is past a limit.
 */
final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final transient Message says;

    Misfit(Message says) {
        this(0, says);
    }

    Misfit(int line, Message says) {
        super(null, null, false, false);
        this.line = line;
        this.says = says;
    }

    /** The result of a reading, or nothing if the phrase does not fit. */
    static <T> Optional<T> unless(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Misfit misfit) {
            return Optional.empty();
        }
    }

    Message says() {
        return says;
    }

    Misfit at(int fallback) {
        return line > 0 ? this : new Misfit(fallback, says);
    }

    Unreadable asFinal() {
        return new Unreadable(line, says);
    }
}

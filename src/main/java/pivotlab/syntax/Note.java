package pivotlab.syntax;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import pivotlab.messages.Language;
import pivotlab.messages.Message;

/** Something worth saying about a sheet that changes no mark. A line of 0 stands for the whole sheet. */
public record Note(int line, Message says) {
    public Note(int line, String message) {
        this(line, Message.verbatim(message));
    }

    public String message() {
        return says.text();
    }

    @API(status = API.Status.INTERNAL)
    public Note in(Language language) {
        return new Note(line, says.in(language));
    }

    /** Two notes that read alike are equal, whether or not they were made from an id. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Note other && line == other.line && message().equals(other.message());
    }

    @Override
    public int hashCode() {
        return 31 * line + message().hashCode();
    }
}

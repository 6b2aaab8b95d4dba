package pivotlab.syntax;

import org.apiguardian.api.API;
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
}

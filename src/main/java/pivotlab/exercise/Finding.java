package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import pivotlab.messages.Language;
import pivotlab.messages.Message;

/**
 * What the student is told about one entry.
 *
 * @param line the entry's line, or the problem's heading if the entry is missing
 * @param corrects the right value, which a self-check leaves out; may be empty
 * @param typed the lines of the entry
 * @param work the numbers of a wrong tableau, dictionary or matrix, for feedback to typeset
 */
public record Finding(
        String key,
        int line,
        Verdict verdict,
        Optional<Mistake> mistake,
        Message says,
        Message corrects,
        List<String> typed,
        Optional<OwnWork> work) {
    public Finding(
            String key,
            int line,
            Verdict verdict,
            Optional<Mistake> mistake,
            String message,
            String correction,
            List<String> typed,
            Optional<OwnWork> work) {
        this(key, line, verdict, mistake, Message.verbatim(message), Message.verbatim(correction), typed, work);
    }

    public Finding(
            String key,
            int line,
            Verdict verdict,
            Optional<Mistake> mistake,
            String message,
            String correction,
            List<String> typed) {
        this(key, line, verdict, mistake, message, correction, typed, Optional.empty());
    }

    /** With no correction. */
    @API(status = API.Status.INTERNAL)
    public Finding(String key, int line, Verdict verdict, Optional<Mistake> mistake, Message says, List<String> typed) {
        this(key, line, verdict, mistake, says, Message.none(), typed, Optional.empty());
    }

    /** How the entry stands. */
    public enum Verdict {
        CORRECT,
        FOLLOW_THROUGH,
        WRONG,
        MISSING,
        UNREADABLE
    }

    public String message() {
        return says.text();
    }

    public String correction() {
        return corrects.text();
    }

    @API(status = API.Status.INTERNAL)
    public Finding in(Language language) {
        return new Finding(key, line, verdict, mistake, says.in(language), corrects.in(language), typed, work);
    }

    /** Where and what, with neither the right value nor the grid that would show it. */
    public Finding withoutCorrection() {
        return new Finding(key, line, verdict, mistake, says, typed);
    }

    /** Also without the student's lines. */
    public Finding inBrief() {
        return new Finding(key, line, verdict, mistake, says, List.of());
    }

    /** Something about a whole problem that a person must look at. */
    @API(status = API.Status.INTERNAL)
    public static Finding forReview(int line, Message says) {
        return new Finding("sheet", line, Verdict.UNREADABLE, Optional.empty(), says, List.of());
    }

    public static Finding forReview(int line, String message) {
        return forReview(line, Message.verbatim(message));
    }

    /** Two findings that read alike are equal, whether or not they were made from an id. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Finding other && asRead().equals(other.asRead());
    }

    @Override
    public int hashCode() {
        return asRead().hashCode();
    }

    private List<Object> asRead() {
        return List.of(key, line, verdict, mistake, message(), correction(), typed, work);
    }
}

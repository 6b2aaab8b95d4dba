package pivotlab.exercise;

import java.util.List;
import java.util.Optional;

/**
 * What the student is told about one entry.
 *
 * @param line the entry's line, or the problem's heading if the entry is missing
 * @param typed the lines of the entry
 * @param correction the right value, which a self-check leaves out; may be empty
 * @param work the numbers of a wrong tableau, dictionary or matrix, for feedback to typeset
 */
public record Finding(
        String key,
        int line,
        Verdict verdict,
        Optional<Mistake> mistake,
        String message,
        String correction,
        List<String> typed,
        Optional<OwnWork> work) {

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
    /** How the entry stands. */
    public enum Verdict {
        CORRECT,
        FOLLOW_THROUGH,
        WRONG,
        MISSING,
        UNREADABLE
    }

    /** Where and what, with neither the right value nor the grid that would show it. */
    public Finding withoutCorrection() {
        return new Finding(key, line, verdict, mistake, message, "", typed);
    }

    /** Also without the student's lines. */
    public Finding inBrief() {
        return new Finding(key, line, verdict, mistake, message, "", List.of());
    }

    /** Something about a whole problem that a person must look at. */
    public static Finding forReview(int line, String message) {
        return new Finding("sheet", line, Verdict.UNREADABLE, Optional.empty(), message, "", List.of());
    }
}

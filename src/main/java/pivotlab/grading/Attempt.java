package pivotlab.grading;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What one student handed in at one time.
 *
 * @param student an id on the roster
 * @param flaggedLate whether the LMS calls it late without saying when it came
 * @param doubt why a person should look at it unless it earns full marks
 */
public record Attempt(
        String student, List<Item> items, Optional<Instant> time, boolean flaggedLate, Optional<String> doubt) {

    /** One file, by its name in the inbox. It is read only when it is marked. */
    public record Item(String name, Supplier<Submission> content) {
        public static Item of(Inbox inbox, String name) {
            return new Item(name, () -> inbox.read(name));
        }
    }
}

package pivotlab.lms;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import pivotlab.grading.Attempt;

/**
 * One attempt as a download holds it, before it is known whose it is.
 *
 * @param returnAs the name under which the LMS takes feedback for it, if it does
 */
record Parcel(
        Person sender,
        List<Attempt.Item> items,
        Optional<Instant> time,
        boolean flaggedLate,
        Optional<String> doubt,
        Optional<String> returnAs) {}

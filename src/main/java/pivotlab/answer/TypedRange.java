package pivotlab.answer;

import java.util.Optional;
import pivotlab.syntax.Numeral;

/**
 * A range as a student typed it. Whether its ends are included is not recorded: that is a matter of style here.
 *
 * @param ofChange whether it names the change, as in {@code -1 <= t <= 2}, and not the number that changes
 */
public record TypedRange(Optional<Numeral> low, Optional<Numeral> high, boolean ofChange) {
    @Override
    public String toString() {
        return (ofChange ? "a change in " : "") + low.map(end -> "[" + end).orElse("(-infinity") + ", "
                + high.map(end -> end + "]").orElse("infinity)");
    }
}

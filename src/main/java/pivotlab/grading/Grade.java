package pivotlab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/**
 * A student's grade once the policy has been applied to the marks.
 *
 * @param adjustments a sentence for each way in which it differs from the sum of the marks
 * @param overridden whether a person has set it
 */
public record Grade(BigDecimal value, BigDecimal outOf, List<String> adjustments, boolean overridden) {
    Grade(BigDecimal value, BigDecimal outOf, List<String> adjustments) {
        this(value, outOf, adjustments, false);
    }
    /** The same share of another maximum. */
    public BigDecimal scaledTo(BigDecimal most) {
        return value.multiply(most).divide(outOf, 2, RoundingMode.HALF_UP);
    }

    Grade replacedBy(BigDecimal other, String reason, boolean byHand) {
        return new Grade(
                other,
                outOf,
                Stream.concat(adjustments.stream(), Stream.of(reason)).toList(),
                byHand);
    }
}

package pivotlab.answer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pivotlab.syntax.Numeral;

/**
 * A vector as a student wrote it. A value that is not named is 0.
 *
 * @param extras the values of any further variables, such as slacks, by their position among all
 * @param subject the position of the name that the vector is said to give, as in {@code P2 = (1/2, 0, 1/2)}
 */
public record TypedVector(
        List<Numeral> entries, Map<Integer, Numeral> extras, Optional<Integer> subject, Naming naming) {
    /**
     * How the values were told apart.
     *
     * @param byPlace whether they are in a list, and have no names
     * @param byOwnNames whether they stand under the variables' own names, and not under others such as "row 1"
     * @param leftOut the positions that are 0 only because nothing is said of them
     */
    public record Naming(boolean byPlace, boolean byOwnNames, List<Integer> leftOut) {}

    /** Two entries give the same answer however they name its values. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TypedVector other
                && entries.equals(other.entries)
                && extras.equals(other.extras)
                && subject.equals(other.subject);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return Numerals.inBrackets(entries);
    }
}

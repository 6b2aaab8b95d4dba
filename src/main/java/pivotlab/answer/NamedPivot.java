package pivotlab.answer;

import java.util.Optional;

/**
 * What a {@code pivot:} entry says. A variable is its position among the names.
 *
 * @param first the entering variable, or just the first that is named
 * @param row the number from 1 of the pivot's row, where that is given in place of the leaving variable
 * @param directed whether it says which of the two enters
 * @param alone whether it says that the first has no partner
 */
public record NamedPivot(int first, Optional<Integer> second, Optional<Integer> row, boolean directed, boolean alone) {
    public boolean hasPartner() {
        return second.isPresent() || row.isPresent();
    }
}

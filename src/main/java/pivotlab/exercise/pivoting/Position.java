package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.lp.Pivot;
import pivotlab.lp.Tableau;

/**
 * Where a student's work stands.
 *
 * @param truth the true state for the basis, unless a slip has led to a basis that has none
 * @param own the readings of the student's last state, if it was right or a near miss; else none
 * @param invented the student's last state, if it was neither
 */
public record Position(List<Integer> basis, Optional<Tableau> truth, List<Tableau> own, Optional<Tableau> invented) {
    public static Position at(Tableau truth) {
        return new Position(truth.basis(), Optional.of(truth), List.of(truth), Optional.empty());
    }

    /** The states that the next step may rightly start from, the true one first. */
    public List<Tableau> sources() {
        List<Tableau> sources = new ArrayList<>();
        if (truth.isPresent()) {
            sources.add(truth.get());
        }
        for (Tableau state : own) {
            if (!sources.contains(state)) {
                sources.add(state);
            }
        }
        return sources;
    }

    /** The state that the student was looking at. */
    public Optional<Tableau> inView() {
        return own.stream().findFirst().or(() -> truth);
    }

    /** Where a pivot leads whose result is not written down. {@code start} is any true state. */
    Position after(Pivot pivot, Tableau start) {
        List<Integer> next = basis.stream()
                .map(column -> column == pivot.leaving() ? pivot.entering() : column)
                .toList();
        List<Tableau> carried = own.stream()
                .filter(state -> state.canPivot(pivot))
                .map(state -> state.pivot(pivot))
                .toList();
        return new Position(next, start.atBasis(next), carried, invented);
    }

    boolean isTrue(Tableau state) {
        return truth.filter(state::equals).isPresent();
    }

    boolean allows(Pivot pivot) {
        return sources().stream().anyMatch(source -> source.canPivot(pivot));
    }
}

package pivotlab.exercise.pivoting;

import java.util.List;
import pivotlab.exercise.Marking;
import pivotlab.lp.Tableau;

/**
 * What a student's work gives the conclusions to stand on.
 *
 * @param own the states that a point, value or ray may be read off
 * @param shown the endings that the work shows
 * @param sound whether the method could still go on from the last state
 * @param remaining completes "the work stops while ..."
 */
public record Evidence(
        List<Tableau> own,
        List<Status> shown,
        boolean attempted,
        boolean finished,
        boolean invented,
        boolean sound,
        String remaining) {
    /** For work in one stage. Nothing follows from it until the student has pivoted. */
    public static Evidence of(Board board, StepMarker.Work work, Marking marking) {
        boolean attempted = !work.share().isZero() || !board.steps(marking).isEmpty();
        return of(board.procedure(), board.voice(), work, work.pivots() > 0, attempted);
    }

    public static Evidence of(
            Procedure procedure, Voice voice, StepMarker.Work work, boolean counts, boolean attempted) {
        Position end = work.end();
        List<Tableau> own = counts ? end.own() : List.of();
        return new Evidence(
                own,
                own.stream().flatMap(state -> procedure.ending(state).stream()).toList(),
                attempted,
                work.finished(),
                end.invented().isPresent(),
                end.sources().stream().allMatch(procedure::isSound),
                end.inView().map(state -> procedure.remaining(state, voice)).orElse("the method has not ended"));
    }

    /** For work whose states are those of another program, from which only infeasibility can be read. */
    public Evidence ofInfeasibilityAlone() {
        List<Status> kept = shows(Status.INFEASIBLE) ? List.of(Status.INFEASIBLE) : List.of();
        return new Evidence(List.of(), kept, attempted, finished, invented, sound, remaining);
    }

    public boolean shows(Status status) {
        return shown.contains(status);
    }
}

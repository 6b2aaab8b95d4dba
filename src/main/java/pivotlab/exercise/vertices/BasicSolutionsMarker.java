package pivotlab.exercise.vertices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.ListedPoint;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;

/** Marks finding the basic solutions as the work, and putting each in the right list as the conclusions. */
final class BasicSolutionsMarker {
    static final Mistake NOT_BASIC = new Mistake("not-basic");
    static final Mistake MISCLASSIFIED = new Mistake("misclassified");

    /** One entry: its points, each with the basic solution that it is, if any. */
    private record Listing(Entry entry, Kind kind, Map<ListedPoint, Optional<Vector>> points) {}

    private final BasicSolutionsProblem problem;
    private final LinearProgram program;
    private final Marking marking;
    private final List<Vector> solutions;
    private final PointTally tally;
    private final List<Listing> listings = new ArrayList<>();
    private final Set<Vector> misclassified = new HashSet<>();

    BasicSolutionsMarker(BasicSolutionsProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        program = problem.program();
        solutions = problem.solutions();
        tally = new PointTally(solutions, marking.decimals());
    }

    Marks mark() {

        for (Kind kind : Kind.values()) {
            for (Entry entry : marking.entries(kind.key())) {
                marking.read(entry, problem.list())
                        .ifPresent(answer -> listings.add(listing(entry, kind, answer.value())));
            }
        }
        Map<Listing, Judgement> faults = new HashMap<>();
        for (Listing listing : listings) {
            firstFault(listing).ifPresent(fault -> faults.put(listing, fault));
        }
        for (Kind kind : Kind.values()) {
            reportMissing(kind, faults);
        }
        for (Listing listing : listings) {
            Judgement fault = faults.get(listing);
            marking.record(
                    listing.entry(),
                    fault == null
                            ? Judgement.correct("Everything here belongs in this list.")
                            : fault.withCorrection(correction(listing.kind())));
        }
        return new Marks(tally.share(0), tally.share(misclassified.size()));
    }

    private Listing listing(Entry entry, Kind kind, List<ListedPoint> typed) {
        Map<ListedPoint, Optional<Vector>> points = new LinkedHashMap<>();
        typed.forEach(point -> points.put(point, tally.add(point)));
        return new Listing(entry, kind, points);
    }

    private Optional<Judgement> firstFault(Listing listing) {
        List<Judgement> faults = new ArrayList<>();
        listing.points().forEach((point, solution) -> {
            if (solution.isEmpty()) {
                faults.add(notBasic(point));
            } else if (!belongs(solution.get(), listing.kind())) {
                misclassified.add(solution.get());
                faults.add(Judgement.slip(
                        MISCLASSIFIED,
                        point + " is a basic solution, but it is in the wrong list. Work out all its slacks, and look "
                                + "for a variable that is negative or a basic one that is 0."));
            }
        });
        return faults.stream().findFirst();
    }

    /** A solution may also stand in a second list whose name is true of it. */
    private boolean belongs(Vector solution, Kind list) {
        Kind kind = problem.kind(solution);
        boolean alsoTrue = kind == Kind.DEGENERATE
                ? list == Kind.FEASIBLE
                : list == Kind.DEGENERATE && solution.support().size() < program.height();
        return list == kind || (alsoTrue && isListed(solution, kind));
    }

    private boolean isListed(Vector solution, Kind kind) {
        return listings.stream()
                .anyMatch(listing -> listing.kind() == kind && listing.points().containsValue(Optional.of(solution)));
    }

    private Judgement notBasic(ListedPoint point) {
        Decimals decimals = marking.decimals();
        if (tally.isRoughlyWanted(point)) {
            return Judgement.partly(
                    tally.share(0), Mistake.ROUNDED, point + " is rounded too far. " + decimals.advice());
        }
        if (tally.isRoughlyWanted(new ListedPoint(point.coordinates(), Map.of()))
                && !point.slacks().isEmpty()) {
            return Judgement.partly(tally.share(0), Mistake.ARITHMETIC, "A slack of " + point + " is wrong.");
        }
        return Judgement.partly(
                tally.share(0),
                NOT_BASIC,
                point + " is not a basic solution. Set " + program.width()
                        + " of the variables and slacks to 0: the equations must then settle all the others.");
    }

    /** Points that are in no list are reported with their own, unless wrong points can stand for them. */
    private void reportMissing(Kind kind, Map<Listing, Judgement> faults) {
        long extras = listings.stream()
                .flatMap(listing -> listing.points().values().stream())
                .filter(Optional::isEmpty)
                .count();
        if (problem.points(tally.missing(), kind).isEmpty()
                || extras >= tally.missing().size()
                || marking.hasUnreadable()) {
            return;
        }
        String message = "A basic solution is missing. Try every choice of nonbasic variables.";
        List<Listing> own =
                listings.stream().filter(listing -> listing.kind() == kind).toList();
        if (own.isEmpty()) {
            marking.missing(kind.key(), Optional.of(PointTally.INCOMPLETE), message);
        } else if (own.stream().noneMatch(faults::containsKey)) {
            faults.put(own.get(own.size() - 1), Judgement.partly(tally.share(0), PointTally.INCOMPLETE, message));
        }
    }

    private String correction(Kind kind) {
        List<Vector> points = problem.points(solutions, kind);
        return points.isEmpty()
                ? "This list should be empty."
                : "This list should be " + PointTally.listed(points) + ".";
    }
}

package pivotlab.exercise.vertices;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.exercise.ListedPoint;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;

/** Counts how a student's lists cover a set of points, so that a miscopied point costs once and padding costs too. */
final class PointTally {
    static final Mistake INCOMPLETE = new Mistake("incomplete");

    private final List<Vector> wanted;
    private final Decimals decimals;
    private final Set<Vector> found = new HashSet<>();
    private final Set<ListedPoint> extras = new HashSet<>();

    PointTally(List<Vector> wanted, Decimals decimals) {
        this.wanted = wanted;
        this.decimals = decimals;
    }

    /** Counts a point, and returns the wanted one that it is. */
    Optional<Vector> add(ListedPoint point) {
        Optional<Vector> match = wanted.stream()
                .filter(candidate -> point.is(candidate, decimals))
                .findFirst();
        match.ifPresentOrElse(found::add, () -> extras.add(point));
        return match;
    }

    boolean isRoughlyWanted(ListedPoint point) {
        return wanted.stream().anyMatch(candidate -> point.is(candidate, Decimals.ANY));
    }

    List<Vector> missing() {
        return wanted.stream().filter(point -> !found.contains(point)).toList();
    }

    /** A wrong point that stands in for a missing one is one fault, not two. */
    int faults() {
        return Math.max(missing().size(), extras.size());
    }

    /** The share that is left after the faults, and some further ones. */
    Rational share(int further) {
        return Rational.of(Math.max(0, wanted.size() - faults() - further), wanted.size());
    }

    static String listed(List<Vector> points) {
        return points.stream().map(Vector::toString).collect(Collectors.joining(", "));
    }
}

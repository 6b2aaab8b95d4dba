package pivotlab.exercise.convexity;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Fault;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Tests a plane that should separate a target from some points. */
record Separator(Points points, Vector target) {
    static final Mistake NOT_SEPARATING = new Mistake("not-separating");
    static final Mistake WRONG_LEVEL = new Mistake("wrong-level");

    boolean accepts(Plane plane) {
        return plane.unseparated(points, target).isEmpty();
    }

    /** Whether a plane with only ones and zeros for numbers would do. */
    boolean canBeGuessed() {
        List<Vector> guesses = List.of(Vector.zero(0));
        for (int place = 0; place <= points.dimension(); place++) {
            guesses = guesses.stream()
                    .flatMap(start -> Stream.of(-1, 0, 1).map(next -> start.append(Rational.of(next))))
                    .toList();
        }
        return guesses.stream().map(Plane::of).anyMatch(this::accepts);
    }

    /** Ones and zeros, with a constant that is no larger, or that puts the plane beyond all of the points. */
    boolean isGuess(Plane plane) {
        int side = plane.excess(target).signum();
        boolean isFarOff = plane.onSide(points, sign -> sign != side).isEmpty();
        return plane.normal().all(Separator::isUnit) && (isUnit(plane.level()) || isFarOff);
    }

    /** Whether it has one wrong number: its constant, a sign, or a coefficient of a plane that is known to do. */
    boolean isNear(Plane plane, Plane known) {
        boolean hasOneWrongCoefficient = Stream.of(
                        known.numbers(), known.numbers().negate())
                .anyMatch(numbers -> numbers.subtract(plane.numbers()).countNonzero() == 1);
        return (hasRightDirection(plane) && showsWork(plane))
                || hasWrongSign(plane)
                || (hasOneWrongCoefficient && plane.normal().countNonzero() > 1);
    }

    Fault explain(Plane plane) {
        if (plane.normal().isZero()) {
            return Fault.of(NOT_SEPARATING, "convexity.no-coordinate");
        }
        int stray = plane.unseparated(points, target).get(0) + 1;
        if (isGuess(plane) || !(hasRightDirection(plane) || hasWrongSign(plane))) {
            return Fault.of(NOT_SEPARATING, "convexity.not-separating", stray);
        }
        return hasRightDirection(plane)
                ? Fault.of(WRONG_LEVEL, "convexity.wrong-level", stray)
                : Fault.of(Mistake.SIGN, "convexity.plane-sign", stray);
    }

    private boolean hasRightDirection(Plane plane) {
        return accepts(new Plane(plane.normal(), plane.normal().dot(target)));
    }

    /** A direction alone may be luck. Here the plane meets a point, is parallel to a face, or has -b for b. */
    private boolean showsWork(Plane plane) {
        List<Rational> values = points.all().stream().map(plane.normal()::dot).toList();
        boolean isAbove = Collections.max(values).isLessThan(plane.normal().dot(target));
        Rational nearest = isAbove ? Collections.max(values) : Collections.min(values);
        return values.contains(plane.level())
                || Collections.frequency(values, nearest) >= points.dimension()
                || accepts(new Plane(plane.normal(), plane.level().negate()));
    }

    private boolean hasWrongSign(Plane plane) {
        Vector normal = plane.normal();
        return normal.support().stream()
                .anyMatch(axis ->
                        accepts(new Plane(normal.with(axis, normal.get(axis).negate()), plane.level())));
    }

    private static boolean isUnit(Rational number) {
        return number.isInteger() && number.hasNumeratorAtMost(1);
    }
}

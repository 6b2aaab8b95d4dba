package pivotlab.exercise.vertices;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Judges one move towards a vertex, from one place where the student may stand. */
record MoveJudge(Stop from, Decimals decimals) {
    static final Mistake LEAVES_FACE = new Mistake("leaves-face");
    static final Mistake WORSE_POINT = new Mistake("worse-point");
    static final Mistake OVERSHOOT = new Mistake("overshoot");
    static final Mistake STOPS_SHORT = new Mistake("stops-short");

    /**
     * The judgements of a move's two entries.
     *
     * @param next where the following move may start: the true stop first, and then the student's own
     */
    record Ruling(Judgement direction, Judgement point, List<Stop> next) {
        Rational loss() {
            return Rational.of(2).subtract(direction.credit()).subtract(point.credit());
        }
    }

    /** A point alone shows its direction. */
    Ruling judge(List<Numeral> point) {
        Vector next = legalPoint(point).orElse(NearVectors.meant(point, decimals));
        Ruling ruling = judge(exact(next.subtract(from.point())), point);
        return ruling.direction().isWrong()
                ? new Ruling(right("It shows in the point."), leavesFace(next.subtract(from.point()), false), List.of())
                : ruling;
    }

    /** A direction alone earns its half of the move. */
    Ruling judgeDirection(List<Numeral> typed) {
        Optional<Vector> direction = decimals.find(typed, from::allows, List.of());
        Judgement absent = Judgement.wrong(Mistake.UNSUPPORTED, "");
        if (direction.isEmpty()) {
            return new Ruling(leavesFace(NearVectors.meant(typed, decimals), false), absent, List.of());
        }
        return new Ruling(allowed(), absent, ends(direction.get()));
    }

    Ruling judge(List<Numeral> typedDirection, List<Numeral> typedPoint) {
        Optional<Vector> allowed = decimals.find(typedDirection, from::allows, List.of());
        Vector direction = allowed.orElse(NearVectors.meant(typedDirection, decimals));
        // A rounded point is read as the end of the move if it can be, and not as a point just short of that.
        Optional<Vector> legal = from.endAlong(NearVectors.meant(typedDirection, decimals))
                .filter(end -> decimals.accepts(typedPoint, end) && from.canMoveTo(end))
                .or(() -> legalPoint(typedPoint));
        Vector point = legal.orElse(NearVectors.meant(typedPoint, decimals));
        Vector step = point.subtract(from.point());
        boolean onLine = decimals.find(
                        typedDirection, line -> step.ratioTo(line).isPresent(), List.of())
                .isPresent();
        Judgement reached = right("This point is feasible and no worse, and what was tight stays tight.");
        Stop next = from.movedTo(point);
        if (legal.isPresent() && onLine) {
            return new Ruling(allowed(), reached, List.of(next));
        }
        if (legal.isPresent() && (allowed.isEmpty() || next.freedom() < from.freedom())) {
            if (allowed.isEmpty()) {
                return new Ruling(leavesFace(direction, true), reached, List.of(next));
            }
            // Each entry is sound by itself, so either may be the one that was miscopied.
            Judgement mismatch =
                    Judgement.slip(Mistake.MISCOPIED, "This direction does not lead to the point below it.");
            return new Ruling(mismatch, reached, concat(List.of(next), ends(direction)));
        }
        return allowed.isPresent()
                ? wrongPoint(direction, typedPoint, onLine)
                : wrongDirection(direction, point, onLine);
    }

    /** A ruling on a move that was meant to reach a wall. To stop short is then a slip in the length of the step. */
    Ruling meantForWall(Ruling ruling, List<Numeral> typed) {
        if (ruling.loss().signum() > 0 || ruling.next().get(0).freedom() < from.freedom()) {
            return ruling;
        }
        Vector point = ruling.next().get(0).point();
        List<Stop> ends = ends(point.subtract(from.point()));
        if (ends.isEmpty()) {
            return ruling;
        }
        Stop end = ends.get(0);
        Judgement fault = NearVectors.isRough(typed, end.point()::equals, end.point())
                ? Judgement.rounded("The point is", decimals)
                : Judgement.slip(
                        STOPS_SHORT, "Nothing new is tight at this point. Go on until a constraint or sign is.");
        return new Ruling(
                ruling.direction(),
                fault.withCorrection("Your direction leads to " + end.point() + "."),
                List.of(end, end.writtenAs(point)));
    }

    /** The numbers as a point that may be moved to; of two such readings, one that reaches a wall. */
    private Optional<Vector> legalPoint(List<Numeral> typed) {
        Predicate<Vector> reachesWall =
                point -> from.canMoveTo(point) && from.movedTo(point).freedom() < from.freedom();
        return decimals.find(typed, reachesWall, List.of()).or(() -> decimals.find(typed, from::canMoveTo, List.of()));
    }

    private Ruling wrongPoint(Vector direction, List<Numeral> typed, boolean onLine) {
        Vector point = NearVectors.meant(typed, decimals);
        List<Stop> ends = ends(direction);
        Stop own = from.movedTo(point).writtenAs(point);
        boolean onWall = own.freedom() < from.freedom();
        Judgement fault;
        List<Stop> next = ends;
        if (onLine && from.isWorse(point)) {
            fault = Judgement.fault(
                    onWall, WORSE_POINT, "The objective falls on the way to this point. Go the other way.");
            next = onWall ? concat(ends, List.of(own)) : ends;
        } else if (onLine) {
            fault = Judgement.slip(
                    OVERSHOOT,
                    "This point is past "
                            + from.wallCrossedBy(point).map(from::name).orElse("the boundary")
                            + ". Stop at the first constraint or sign that becomes tight.");
            // The student may go on as if that wall were tight here, or from what is really tight, or from neither.
            List<Stop> believed = ends.stream().map(end -> end.writtenAs(point)).toList();
            next = concat(concat(ends, believed), List.of(own, from.writtenAs(point)));
        } else if (!ends.isEmpty()
                && NearVectors.isRough(
                        typed, ends.get(0).point()::equals, ends.get(0).point())) {
            fault = Judgement.rounded("The point is", decimals);
            next = List.of(ends.get(0), ends.get(0).writtenAs(point));
        } else {
            boolean near = !ends.isEmpty()
                    && point.subtract(ends.get(0).point()).support().size() == 1;
            fault = Judgement.fault(
                    near, Mistake.ARITHMETIC, "This point is not the last one plus a multiple of your direction.");
            next = near ? List.of(ends.get(0), ends.get(0).writtenAs(point)) : ends;
        }
        String correction =
                ends.isEmpty() ? "" : "Your direction leads to " + ends.get(0).point() + ".";
        return new Ruling(allowed(), fault.withCorrection(correction), next);
    }

    private Ruling wrongDirection(Vector direction, Vector point, boolean onLine) {
        boolean near = NearVectors.isOneStepOff(direction, from::allows);
        boolean follows = onLine && from.endAlong(direction).equals(Optional.of(point));
        if (near && follows) {
            return new Ruling(
                    leavesFace(direction, true),
                    Judgement.followThrough("This is where your own direction leads."),
                    List.of(
                            from.movedTo(point).writtenAs(point),
                            Stop.at(from.program(), point).writtenAs(point)));
        }
        return new Ruling(
                leavesFace(direction, false),
                Judgement.wrong(Mistake.UNSUPPORTED, "No move that keeps the tight constraints tight leads here."),
                List.of());
    }

    private Judgement leavesFace(Vector direction, boolean near) {
        String message = from.wallLeftBy(direction)
                .map(wall -> from.name(wall) + " is tight before this move, and must stay tight.")
                .orElse("A direction cannot be zero.");
        return Judgement.fault(near, LEAVES_FACE, message)
                .withCorrection(from.usualDirection()
                        .map(usual -> "One direction that will do is " + usual + ".")
                        .orElse("The last point is a vertex already."));
    }

    private Judgement allowed() {
        return right("This direction keeps every tight constraint tight.");
    }

    private Judgement right(String message) {
        return from.own()
                ? Judgement.followThrough("This follows from your own last point.")
                : Judgement.correct(message);
    }

    private List<Stop> ends(Vector direction) {
        return from.endAlong(direction).map(from::movedTo).stream().toList();
    }

    private static List<Numeral> exact(Vector vector) {
        return vector.entries().stream().map(Numeral::exact).toList();
    }

    private static List<Stop> concat(List<Stop> first, List<Stop> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

package pivotlab.exercise.convexity;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ProvedClaim;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Marks the weights, or the separating plane, as the work. */
final class MembershipMarker {
    static final Mistake NOT_SEPARATING = new Mistake("not-separating");
    static final Mistake WRONG_LEVEL = new Mistake("wrong-level");

    private final Points points;
    private final Vector target;
    private final Marking marking;
    private final Optional<Vector> weights;

    MembershipMarker(MembershipProblem problem, Marking marking) {
        points = problem.points();
        target = problem.target();
        this.marking = marking;
        weights = problem.weights();
    }

    Marks mark() {
        String fact = weights.isPresent() ? "Q is in the convex hull." : "Q is not in the convex hull.";
        return new ProvedClaim(
                        MembershipProblem.INSIDE,
                        "inside",
                        weights.isPresent(),
                        fact,
                        ProvedClaim.Proof.of(
                                new PointNumbers(points).weights(), typed -> corrected(judgeWeights(typed))),
                        ProvedClaim.Proof.of(
                                MembershipProblem.plane(points.dimension()), typed -> corrected(judgePlane(typed))))
                .mark(marking);
    }

    private Judgement judgeWeights(List<Numeral> typed) {
        return new Combination(points, target).judge(typed, weights.stream().toList(), marking.decimals());
    }

    private Judgement judgePlane(List<Numeral> typed) {
        if (marking.decimals().find(typed, this::separates, List.of()).isPresent()) {
            return Judgement.correct("This separates Q from all of the points.");
        }
        if (Decimals.ANY.find(typed, this::separates, List.of()).isPresent()) {
            return Judgement.rounded("Its numbers are", marking.decimals());
        }
        Vector numbers = Numeral.values(typed);
        Plane plane = Plane.of(numbers);
        if (plane.normal().isZero()) {
            return Judgement.wrong(NOT_SEPARATING, "This has no coordinate in it, so it separates nothing.");
        }
        int stray = plane.unseparated(points, target).get(0);
        String message = "It does not separate Q from P" + (stray + 1) + ".";
        if (separates(plane.normal().append(plane.normal().dot(target)))) {
            return Judgement.slip(WRONG_LEVEL, message + " Its direction would do, so look again at the constant.");
        }
        for (int axis : plane.normal().support()) {
            if (separates(numbers.with(axis, numbers.get(axis).negate()))) {
                return Judgement.slip(Mistake.SIGN, message + " Check the signs of its coefficients.");
            }
        }
        return Judgement.wrong(NOT_SEPARATING, message);
    }

    private boolean separates(Vector numbers) {
        return Plane.of(numbers).unseparated(points, target).isEmpty()
                && !Plane.of(numbers).normal().isZero();
    }

    private Judgement corrected(Judgement judgement) {
        if (!judgement.isWrong()) {
            return judgement;
        }
        return judgement.withCorrection(
                weights.isPresent()
                        ? "The weights " + weights.get() + " give Q."
                        : "Every point meets " + points.separation(target).orElseThrow() + ", and Q does not.");
    }
}

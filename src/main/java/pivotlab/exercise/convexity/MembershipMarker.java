package pivotlab.exercise.convexity;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Mixtures;
import pivotlab.marking.YesOrNo;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Numeral;

/** Marks the weights or the separating plane as the work, and the yes or no as the conclusion. */
final class MembershipMarker {
    /** A guesser's fractions are halves, thirds, quarters and fifths. */
    private static final int SIMPLE_DENOMINATOR = 5;

    private final Points points;
    private final Vector target;
    private final Marking marking;
    private final Optional<Vector> known;
    private final Optional<Plane> separating;

    MembershipMarker(MembershipProblem problem, Marking marking) {
        this.marking = marking;
        points = problem.points();
        target = problem.target();
        known = problem.weights();
        separating = points.separation(target);
    }

    Marks mark() {
        return new YesOrNo(
                        MembershipProblem.claim(),
                        known.isPresent(),
                        known.isPresent() ? Message.of("convexity.inside") : Message.of("convexity.outside"),
                        new YesOrNo.Proof(Combination.WEIGHTS, this::markWeights),
                        new YesOrNo.Proof(MembershipProblem.PLANE, this::markPlane))
                .mark(marking);
    }

    private Checked<Vector> markWeights() {
        Combination combination = new Combination(points, target);
        Optional<Answer<List<Numeral>>> answer = marking.single(new PointNumbers(points).weights());
        Check<Vector> check = known.map(right -> combination.checkSolved(marking, answer, right))
                .orElseGet(() -> marking.check().vector(answer).explain(combination::explain));
        return check.nearIf(combination::missesOneCoordinate)
                .doubtfulIf(weights -> Mixtures.isMixture(weights)
                        && weights.all(weight -> weight.hasDenominatorAtMost(SIMPLE_DENOMINATOR)))
                // Any n + 1 points give such weights, so they say nothing about the hull.
                .doubtfulIf(combination::isAffine)
                .praise(Message.of("convexity.combination"))
                .correction(correction())
                .mark();
    }

    /** A fair share of all directions separate, so every near miss is doubtful. */
    private Checked<Vector> markPlane() {
        Separator separator = new Separator(points, target);
        return marking.check()
                .vector(MembershipProblem.plane(points.dimension()))
                .validIf(numbers -> separator.accepts(Plane.of(numbers)))
                .trivialIf(numbers -> separator.isGuess(Plane.of(numbers)))
                .nearIf(numbers -> separating
                        .filter(right -> separator.isNear(Plane.of(numbers), right))
                        .isPresent())
                .doubtfulIf(numbers -> true)
                .explain(numbers -> separator.explain(Plane.of(numbers)))
                .praise(Message.of("convexity.separates"))
                .correction(correction())
                .mark();
    }

    private Message correction() {
        return known.map(weights -> Message.of("convexity.one-combination", weights))
                .orElseGet(() -> Message.of("convexity.one-plane", separating.orElseThrow()));
    }
}

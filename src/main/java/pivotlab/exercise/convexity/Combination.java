package pivotlab.exercise.convexity;

import java.util.List;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.MixtureJudge;
import pivotlab.exercise.Subsets;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** The weights that combine some points to a target. */
record Combination(Points points, Vector target) {
    static final Key WEIGHTS = Key.line("weights", "weight", "lambda", "combination");
    static final Mistake OTHER_POINT = new Mistake("other-point");

    boolean isMadeBy(Vector weights) {
        return points.combine(weights).equals(target);
    }

    MixtureJudge mixtures(List<Vector> known, Decimals decimals) {
        return new MixtureJudge("weights", this::isMadeBy, known, decimals);
    }

    /** Judges typed weights; {@code known} has a right answer, unless the target is outside the hull. */
    Judgement judge(List<Numeral> typed, List<Vector> known, Decimals decimals) {
        MixtureJudge mixtures = mixtures(known, decimals);
        Vector own = mixtures.meant(typed);
        if (!known.isEmpty() && !own.isNonnegative() && own.sum().equals(Rational.ONE) && isMadeBy(own)) {
            return Judgement.slip(
                    MixtureJudge.NEGATIVE_WEIGHT,
                    "These weights add up to 1 and give the point, but in a convex combination none is negative.");
        }
        return mixtures.judge(typed, "This convex combination gives the point.", this::diagnose);
    }

    private Judgement diagnose(Vector weights) {
        String message = "These weights give " + points.combine(weights) + ", not " + target + ".";
        for (List<Integer> pair : Subsets.of(points.indices(), 2)) {
            int first = pair.get(0);
            int second = pair.get(1);
            if (weights.support().size() > 1
                    && isMadeBy(weights.with(first, weights.get(second)).with(second, weights.get(first)))) {
                return Judgement.slip(OTHER_POINT, message + " Check which weight belongs to which point.");
            }
        }
        // Weights that meet all of the equations but one have a single slip behind them.
        boolean oneCoordinate =
                points.combine(weights).subtract(target).support().size() == 1;
        boolean worked = weights.support().stream().map(weights::get).distinct().count() > 1
                && weights.support().size() > 2
                && points.weights(target, weights.support()).isPresent();
        return Judgement.fault(oneCoordinate && worked, OTHER_POINT, message);
    }
}

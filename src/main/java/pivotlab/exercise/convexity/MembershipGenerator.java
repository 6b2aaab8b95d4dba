package pivotlab.exercise.convexity;

import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Wanted;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Draws a target strictly within the range of the points' coordinates, so that no glance at them decides. */
record MembershipGenerator(Scatter scatter, Wanted inside) implements Generator {

    @Override
    public Draw draw(Dice dice) {
        Optional<Points> drawn = scatter.draw(dice, scatter.count());
        if (drawn.isEmpty()) {
            return Scatter.crowded();
        }
        Points points = drawn.get();
        Vector target = dice.vector(scatter.dimension(), scatter.coordinates());
        if (!target.subtract(points.corner(Rational::min)).all(gap -> gap.signum() > 0)
                || !points.corner(Rational::max).subtract(target).all(gap -> gap.signum() > 0)) {
            return new Draw.Rejected("coordinates", "a target that one coordinate sets apart");
        }
        boolean wanted = inside.isYes(dice);
        Optional<Plane> plane = points.separation(target);
        if (plane.isEmpty() != wanted) {
            return new Draw.Rejected("inside", wanted ? "a target outside the hull" : "a target inside the hull");
        }
        // With denominators this small, equal weights are the only ones.
        boolean hasChoice = scatter.maxDenominator().limit() > scatter.dimension() + 1;
        if (wanted ? hasChoice && points.haveAsAverage(target) : new Separator(points, target).canBeGuessed()) {
            return Scatter.guessable();
        }
        MembershipProblem problem = new MembershipProblem(points, target);
        if (plane.isPresent()) {
            return scatter.isSmall(plane.get().normal()) ? new Draw.Accepted(problem) : Scatter.awkward();
        }
        Vector weights = problem.weights().orElseThrow();
        if (weights.support().size() <= scatter.dimension()) {
            return new Draw.Rejected("coordinates", "a coincidence that shortens the work");
        }
        return scatter.isSimple(weights) ? new Draw.Accepted(problem) : Scatter.awkward();
    }

    @Override
    public int patience() {
        return 30_000;
    }
}

package pivotlab.exercise.convexity;

import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;

/** Draws points and positive weights until each step of the reduction has small numbers and drops one point. */
record ReductionGenerator(Scatter scatter) implements Generator {
    private static final Range PARTS = new Range(1, 4);

    @Override
    public Draw draw(Dice dice) {
        Optional<Points> points = scatter.draw(dice, scatter.count());
        if (points.isEmpty()) {
            return Scatter.crowded();
        }
        Vector parts = dice.vector(scatter.count(), PARTS);
        Vector weights = parts.scale(parts.sum().reciprocal());
        if (!scatter.isSimple(weights)) {
            return Scatter.awkward();
        }
        ReductionProblem problem = new ReductionProblem(points.get(), weights);

        for (ReductionProblem.Step step : problem.steps()) {
            if (!scatter.isSimple(step.after()) || !scatter.isSmall(step.dependency())) {
                return Scatter.awkward();
            }
            if (step.dependency().support().size() <= problem.most()
                    || step.dependency().all(number -> number.hasNumeratorAtMost(1))
                    || step.after().support().size() + 1
                            < step.before().support().size()) {
                return new Draw.Rejected("coordinates", "a coincidence that shortens the work");
            }
        }
        return points.get().haveAsAverage(problem.target()) ? Scatter.guessable() : new Draw.Accepted(problem);
    }

    @Override
    public int patience() {
        return 60_000;
    }
}

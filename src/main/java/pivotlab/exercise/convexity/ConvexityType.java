package pivotlab.exercise.convexity;

import java.util.Set;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.Wanted;
import pivotlab.exercise.specs.SmallData;
import pivotlab.marking.Mixtures;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** The {@code convexity} exercise. */
public final class ConvexityType implements ExerciseType {
    private static final Range COUNT = new Range(2, 10);

    @Override
    public String name() {
        return "convexity";
    }

    @Override
    public Problem given(Section options, Section given) {
        return switch (options.choice("task", Task.CARATHEODORY)) {
            case CARATHEODORY -> reduction(given);
            case MEMBERSHIP -> membership(given);
            case EXTREME -> extreme(given);
            case GAUSS_LUCAS -> roots(given);
        };
    }

    @Override
    public Generator random(Section options, Section random) {
        return switch (options.choice("task", Task.CARATHEODORY)) {
            case CARATHEODORY -> new ReductionGenerator(Scatter.read(random, 2));
            case MEMBERSHIP -> new MembershipGenerator(Scatter.read(random, 3), Wanted.read(random, "inside"));
            case EXTREME -> ExtremeGenerator.read(random);
            case GAUSS_LUCAS -> RootsGenerator.read(random);
        };
    }

    private static Points points(Section given) {
        Field field = given.get("points", "[[0, 0], [4, 0], [0, 4], [4, 4]]");
        return new Points(SmallData.matrix(field, COUNT, new Range(2, 4), "give 2 to 10 points with 2 to 4 coordinates")
                .rows());
    }

    private static Problem reduction(Section given) {
        Points points = points(given);
        Field field = given.get("weights", "[1/4, 1/4, 1/4, 1/4]");
        Vector weights =
                SmallData.vector(field, points.count(), "give one for each of the " + points.count() + " points");
        if (!Mixtures.isMixture(weights)) {
            throw field.error("these weights are not convex; make them nonnegative, with the sum 1");
        }
        ReductionProblem problem = new ReductionProblem(points, weights);
        if (weights.support().size() <= problem.most()) {
            throw field.error("there is nothing to reduce; give more than " + problem.most() + " points a weight");
        }
        return problem;
    }

    private static Problem membership(Section given) {
        Points points = points(given);
        String mend = "give " + points.dimension() + " coordinates, as the points have";
        return new MembershipProblem(points, SmallData.vector(given.get("target", "[1, 2]"), points.dimension(), mend));
    }

    private static Problem extreme(Section given) {
        Points points = points(given);
        if (Set.copyOf(points.all()).size() < points.count()) {
            throw given.error("points", "a point is given twice; keep one");
        }
        return ExtremeProblem.of(points);
    }

    private static Problem roots(Section given) {
        Matrix roots = SmallData.matrix(
                given.get("roots", "[[-1, 2], [-1, -2], [3, 0]]"),
                COUNT,
                new Range(2, 2),
                "give 2 to 10 roots, each as [real part, imaginary part]");
        Field field = given.get("critical", "[1, 0]");
        Vector critical = SmallData.vector(field, 2, "give it as [real part, imaginary part]");
        if (roots.rows().contains(critical)) {
            throw field.error("this is one of the roots, so there is nothing to find; give another root of p'");
        }
        RootsProblem problem = new RootsProblem(new Points(roots.rows()), critical);
        if (!problem.isCritical()) {
            throw field.error("the derivative is not zero here; give a root of p'");
        }
        return problem;
    }
}

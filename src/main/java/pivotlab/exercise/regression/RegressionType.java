package pivotlab.exercise.regression;

import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;

/** The {@code regression} exercise. */
public final class RegressionType implements ExerciseType {
    static final int MOST_POINTS = 12;

    @Override
    public String name() {
        return "regression";
    }

    @Override
    public Problem given(Section options, Section given) {
        Field field = given.get("points", "[[0, 4], [1, 6], [2, 7]]");
        Matrix points = field.matrix();
        if (points.width() != 2 || points.height() > MOST_POINTS) {
            throw field.error("give up to " + MOST_POINTS + " points, each as [x, y]");
        }
        Fit fit = new Fit(options.choice("norm", Fit.Norm.MAX), options.choice("signs", Fit.Signs.FREE), points);
        if (!fit.settlesSlope()) {
            throw field.error("the points need at least two different x values to settle a slope");
        }
        return new RegressionProblem(fit);
    }

    @Override
    public Generator random(Section options, Section random) {
        return RegressionGenerator.read(
                options.choice("norm", Fit.Norm.MAX), options.choice("signs", Fit.Signs.FREE), random);
    }
}

package pivotlab.exercise.standardform;

import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.formulation.MixedShape;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.LinearProgram;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;

/** The {@code standard-form} exercise. */
public final class StandardFormType implements ExerciseType {
    private static final int MOST_VARIABLES = 6;

    @Override
    public String name() {
        return "standard-form";
    }

    @Override
    public Problem given(Section options, Section given) {
        Form form = options.choice("task", Form.INEQUALITIES);
        Field lp = given.get("lp", "|");
        LinearProgram program = MixedShape.given(lp);
        TypedProgram.requireShortNames(lp, program.variables());
        if (program.width() > MOST_VARIABLES) {
            throw lp.error("give at most " + MOST_VARIABLES + " variables, since each may become two");
        }
        if (form.stepsLeft(program) == 0) {
            throw lp.error("this program is already in the form asked for; change it, or the `task`");
        }
        return new StandardFormProblem(form, program);
    }

    @Override
    public Generator random(Section options, Section random) {
        return new StandardFormGenerator(options.choice("task", Form.INEQUALITIES), MixedShape.read(random));
    }
}

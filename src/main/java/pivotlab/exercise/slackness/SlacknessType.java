package pivotlab.exercise.slackness;

import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;

/** The {@code slackness} exercise. */
public final class SlacknessType implements ExerciseType {
    @Override
    public String name() {
        return "slackness";
    }

    @Override
    public Problem given(Section options, Section given) {
        Field lp = given.get("lp", "|");
        LinearProgram program = lp.program();
        if (Math.min(program.width(), program.height()) < 1 || Math.max(program.width(), program.height()) > 20) {
            throw lp.error("give from 1 to 20 variables and from 1 to 20 constraints");
        }
        Field point = given.get("x", "[2, 3]");
        Vector x = point.vector();
        if (x.size() != program.width()) {
            throw point.error("`x` has " + x.size() + " entries; give one for each of " + program.variables());
        }
        return new SlacknessProblem(new Conditions(program, x));
    }

    @Override
    public Generator random(Section options, Section random) {
        return SlacknessGenerator.read(random);
    }
}

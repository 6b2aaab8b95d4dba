package pivotlab.exercise.modelling;

import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.syntax.Section;

/** The {@code modelling} exercise. */
public final class ModellingType implements ExerciseType {
    @Override
    public String name() {
        return "modelling";
    }

    @Override
    public Problem given(Section options, Section given) {
        StoryFields fields = StoryFields.read(given);
        ModellingProblem problem = fields.problem();
        if (!ProgramComparison.Due.of(problem.model().program()).feasible()) {
            throw fields.lp().error("no plan meets every constraint of this model; check its numbers and senses");
        }
        return problem;
    }

    @Override
    public Generator random(Section options, Section random) {
        return ModellingGenerator.read(random);
    }
}

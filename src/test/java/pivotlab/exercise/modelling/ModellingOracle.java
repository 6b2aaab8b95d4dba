package pivotlab.exercise.modelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.formulation.ByVertices;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Vector;
import pivotlab.syntax.Section;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Oracle;

/** Checks that a story is filled in, and that its model has a best vertex and needs each constraint. */
public final class ModellingOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        ModellingProblem drawn = (ModellingProblem) problem;
        assertThat(drawn.statement().toString()).doesNotContain("{", "}", "<=", ">=");
        LinearProgram key = ByVertices.key(problem);
        assertThat(ByVertices.optimum(key))
                .isEqualTo(drawn.solution().optimum().orElseThrow().value());
        if (random.find("allow-redundant").isEmpty()) {
            Set<Vector> vertices = BruteForce.vertices(key);
            assertThat(key.constraints())
                    .allMatch(row ->
                            vertices.stream().anyMatch(x -> row.slackAt(x).isZero()));
        }
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        return ByVertices.agrees(problem, changed);
    }
}

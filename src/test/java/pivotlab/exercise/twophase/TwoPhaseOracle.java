package pivotlab.exercise.twophase;

import static org.assertj.core.api.Assertions.assertThat;

import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.PivotChecks;
import pivotlab.lp.Certificates;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.math.Vector;
import pivotlab.syntax.Json;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Oracle;

/** Checks draws by enumerating vertices. */
public final class TwoPhaseOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        Phases phases = ((TwoPhaseProblem) problem).phases();
        LinearProgram program = phases.form().program();
        PivotChecks.checkSize(
                random, program, PivotChecks.texts(problem, "pivot").size());
        PivotChecks.checkEnding(random, program, problem);
        PivotChecks.checkStates(random, phases.one());
        long broken = program.constraints().stream()
                .filter(row -> !row.holdsAt(Vector.zero(program.width())))
                .count();
        assertThat(random.range("infeasible-rows", new Range(1, 2), 1, 9).contains((int) broken))
                .isTrue();
        assertThat(program.constraints())
                .filteredOn(row -> row.relation() == Relation.EQUAL)
                .hasSize(random.integer("equalities", 0, 0, 9));
        // A column gives the outcome away only where the program may be unbounded.
        boolean mayBeUnbounded = random.find("outcome")
                .filter(outcome -> Json.oneLine(outcome.node()).contains("unbounded"))
                .isPresent();
        for (int j = 0; mayBeUnbounded && j < program.width(); j++) {
            assertThat(Certificates.isImprovingRay(program, Vector.unit(program.width(), j)))
                    .isFalse();
        }
        phases.two().ifPresent(path -> {
            PivotChecks.checkStates(random, path);
            assertThat(path.length()).isPositive();
            assertThat(BruteForce.vertices(program))
                    .contains(path.first().point().slice(0, program.width()));
        });
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        return PivotChecks.isConclusion(((TwoPhaseProblem) problem).program(), changed);
    }
}

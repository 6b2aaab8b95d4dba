package pivotlab.exercise.twophase;

import java.util.List;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Conventions;
import pivotlab.exercise.pivoting.SlackForm;
import pivotlab.exercise.pivoting.StandardPrograms;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.syntax.Names;
import pivotlab.syntax.Section;

/** The {@code two-phase} exercise. */
public final class TwoPhaseType implements ExerciseType {
    @Override
    public String name() {
        return "two-phase";
    }

    @Override
    public Problem given(Section options, Section given) {
        PhaseOneMethod method = options.choice("method", PhaseOneMethod.ARTIFICIAL);
        Conventions conventions = Conventions.readForAnyStart(options);
        LinearProgram program = StandardPrograms.readMaximum(
                given,
                conventions.slacks(),
                row -> method == PhaseOneMethod.ARTIFICIAL || row.relation() != Relation.EQUAL,
                "only `method: artificial` takes an equality; set that, or write it as two inequalities");
        if (program.constraints().stream().noneMatch(PhaseOne::needsArtificial)) {
            throw given.error(
                    "lp", "the slack basis is already feasible, so there is no phase one; use `type: simplex`");
        }
        if (new SlackForm(program, conventions.slacks()).matrix().rank() < program.height()) {
            throw given.error("lp", "the left side of one equality is a combination of the others; remove it");
        }
        conventions.checkWhole(conventions.start(program), given, "lp");
        Phases phases = Phases.of(method, conventions, program);
        for (Variable added : phases.auxiliary().map(PhaseOne::added).orElse(List.of())) {
            if (Names.of(program.variables()).find(added.name()).isPresent()) {
                throw given.error("lp", "`" + added + "` is the name of a variable that phase one adds; rename it");
            }
        }
        if (phases.cycles()) {
            throw given.error("lp", "the simplex method cycles on this program under its rule; set `rule: bland`");
        }
        if (phases.one().length() == 0) {
            throw given.error(
                    "lp", "the first state already proves this program infeasible; give one that needs a pivot");
        }
        return new TwoPhaseProblem(method, conventions, phases);
    }

    @Override
    public Generator random(Section options, Section random) {
        return TwoPhaseGenerator.read(
                options.choice("method", PhaseOneMethod.ARTIFICIAL), Conventions.readForAnyStart(options), random);
    }
}

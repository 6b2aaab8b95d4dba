package pivotlab.exercise.simplex;

import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Conventions;
import pivotlab.exercise.pivoting.StandardPrograms;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.PivotPath;
import pivotlab.lp.Tableau;
import pivotlab.syntax.Section;

/** The {@code simplex} exercise. */
public final class SimplexType implements ExerciseType {
    @Override
    public String name() {
        return "simplex";
    }

    @Override
    public Problem given(Section options, Section given) {
        Conventions method = Conventions.read(options);
        LinearProgram program = StandardPrograms.read(given, method.slacks());
        Tableau start = method.start(program);
        method.checkWhole(start, given, "lp");
        PivotPath path = PivotPath.usual(start, method.rule())
                .or(() -> PivotPath.shortest(start, method.rule()))
                .orElseThrow(() -> given.error(
                        "lp",
                        "the simplex method cycles on this program under its rule; "
                                + "set `rule: bland` or `rule: lexicographic`"));
        return new SimplexProblem(method, program, path);
    }

    @Override
    public Generator random(Section options, Section random) {
        return SimplexGenerator.read(Conventions.read(options), random);
    }
}

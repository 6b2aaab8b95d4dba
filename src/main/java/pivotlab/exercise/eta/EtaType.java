package pivotlab.exercise.eta;

import java.util.List;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Bases;
import pivotlab.exercise.pivoting.ProgramShape;
import pivotlab.exercise.pivoting.Slacks;
import pivotlab.exercise.pivoting.StandardPrograms;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Pivot;
import pivotlab.lp.PivotPath;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.syntax.Field;
import pivotlab.syntax.Names;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** The {@code eta} exercise. */
public final class EtaType implements ExerciseType {
    static final int MOST_PIVOTS = 9;

    @Override
    public String name() {
        return "eta";
    }

    @Override
    public Problem given(Section options, Section given) {
        EtaConvention convention = options.choice("convention", EtaConvention.INVERSE);
        Slacks slacks = options.choice("slacks", Slacks.W);
        LinearProgram program = StandardPrograms.read(given, slacks);
        Field pivots = given.get("pivots", "[[x2, w2], [x1, w1]]");
        if (pivots.list().isEmpty() || pivots.list().size() > MOST_PIVOTS) {
            throw pivots.error("give from 1 to " + MOST_PIVOTS + " pivots, as in [[x2, w2], [x1, w1]]");
        }
        PivotPath path = PivotPath.startingAt(Tableau.initial(program, slacks.of(program)));
        for (Field pair : pivots.list()) {
            path = path.then(pivot(pair, slacks.names(program), path.last()));
        }
        return new EtaProblem(convention, slacks, program, path);
    }

    @Override
    public Generator random(Section options, Section random) {
        return new EtaGenerator(
                options.choice("convention", EtaConvention.INVERSE),
                options.choice("slacks", Slacks.W),
                ProgramShape.read(random, 3),
                random.range("pivots", new Range(2, 2), 1, MOST_PIVOTS),
                MaxDenominator.read(random, 6));
    }

    private static Pivot pivot(Field pair, Names names, Tableau state) {
        List<Integer> columns =
                pair.list().stream().map(name -> Bases.columnOf(name, names)).toList();
        if (columns.size() != 2) {
            throw pair.error("a pivot is two variables, [enters, leaves], as in [x2, w2]");
        }
        Pivot pivot = new Pivot(columns.get(0), columns.get(1));
        Variable entering = state.variables().get(pivot.entering());
        Variable leaving = state.variables().get(pivot.leaving());
        if (state.isBasic(pivot.entering()) || !state.isBasic(pivot.leaving())) {
            List<Variable> basic = Bases.variables(state);
            throw pair.error(entering + " cannot enter for " + leaving + ", since the basis here is " + basic
                    + "; write [enters, leaves]");
        }
        if (!state.canPivot(pivot)) {
            throw pair.error(
                    entering + " has a zero in the row of " + leaving + ", so that is no pivot; choose another row");
        }
        return pivot;
    }
}

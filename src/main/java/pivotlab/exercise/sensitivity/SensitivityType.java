package pivotlab.exercise.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Bases;
import pivotlab.exercise.pivoting.Slacks;
import pivotlab.exercise.pivoting.StandardPrograms;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.Tableau;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Names;
import pivotlab.syntax.Section;

/** The {@code sensitivity} exercise. */
public final class SensitivityType implements ExerciseType {
    @Override
    public String name() {
        return "sensitivity";
    }

    @Override
    public Problem given(Section options, Section given) {
        Task task = options.choice("task", Task.RIGHT_SIDE);
        Optimum optimum =
                optimum(given, options.choice("notation", Notation.DICTIONARY), options.choice("slacks", Slacks.W));
        LinearProgram program = optimum.program();
        return switch (task) {
            case RIGHT_SIDE ->
                range(new Ranging(optimum, task, given.get("constraint", "1").integer(1, program.height()) - 1), given);
            case COST -> {
                Field variable =
                        given.get("variable", program.variables().get(0).name());
                yield range(new Ranging(optimum, task, Bases.columnOf(variable, Names.of(program.variables()))), given);
            }
            case PRICES -> prices(optimum, given);
            case COLUMN ->
                new ColumnProblem(
                        optimum,
                        forEachRow(given.get("column", "[1, 2, 1]"), program),
                        given.get("cost", "6").number());
        };
    }

    @Override
    public Generator random(Section options, Section random) {
        return SensitivityGenerator.read(options, random);
    }

    private static Optimum optimum(Section given, Notation notation, Slacks slacks) {
        LinearProgram program = StandardPrograms.read(given, slacks);
        Optimum found = Optimum.of(program, notation, slacks)
                .orElseThrow(() -> given.error("lp", "this program is unbounded; give one that has an optimum"));
        Optional<Field> field = given.find("basis");
        if (field.isEmpty()) {
            return found;
        }
        List<Integer> basis = field.get().list().stream()
                .map(name -> Bases.columnOf(name, slacks.names(program)))
                .toList();
        String mend = "; give an optimal one, such as " + found.shown().basic() + ", or leave `basis` out";
        if (basis.size() != program.height() || Set.copyOf(basis).size() != basis.size()) {
            throw field.get().error("a basis has " + program.height() + " different variables" + mend);
        }
        Tableau state = found.state()
                .atBasis(basis)
                .filter(tableau -> tableau.isFeasible() && tableau.isOptimal())
                .orElseThrow(() -> field.get().error("these variables are not an optimal basis" + mend));
        return new Optimum(program, state, notation, slacks);
    }

    private static Problem range(Ranging ranging, Section given) {
        Optional<Field> field = given.find("changed-to");
        if (field.isEmpty()) {
            return new RangeProblem(
                    ranging, ranging.otherValues().stream().findFirst().orElse(ranging.current()));
        }
        if (!ranging.range().contains(field.get().number())) {
            throw field.get().error("the basis is not optimal there; keep `changed-to` within " + ranging.range());
        }
        return new RangeProblem(ranging, field.get().number());
    }

    private static Problem prices(Optimum optimum, Section given) {
        Field field = given.get("changed-to", "[5, 9, 8]");
        PricesProblem problem = new PricesProblem(optimum, forEachRow(field, optimum.program()));
        if (!problem.keepsBasis()) {
            throw field.error("the basis is not feasible at these right sides, so its prices do not give the optimum; "
                    + "keep them closer to " + optimum.program().rightSides());
        }
        return problem;
    }

    private static Vector forEachRow(Field field, LinearProgram program) {
        Vector vector = field.vector();
        if (vector.size() != program.height()) {
            throw field.error(field.name() + " has " + vector.size() + " entries; give one for each of the "
                    + program.height() + " constraints");
        }
        return vector;
    }
}

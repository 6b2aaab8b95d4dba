package pivotlab.exercise.dual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Solver;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.syntax.Node;
import pivotlab.syntax.Printer;

/** A program whose dual is asked for. */
record DualProblem(LinearProgram program) implements Problem {
    private static final int LARGEST_DENOMINATOR = 12;

    /** What the handout shows. */
    record Statement(LinearProgram program, List<Variable> multipliers) {}

    /** A constraint of the program, and the dual variable that it gives. */
    record Multiplier(Relation relation, Variable variable, Sign sign) {}

    /** A variable of the program, and the dual constraint that it gives. */
    record Column(Variable variable, Sign sign, Expression left, Relation relation, Rational cost) {}

    /** The worked solution; {@code optimum} is there if the programs have one that is easy to check by hand. */
    record Solution(
            List<Multiplier> multipliers,
            List<Column> columns,
            LinearProgram dual,
            Optional<Outcome.Optimal> optimum) {}

    @Override
    public Node.Mapping options() {
        return Node.mapping();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("lp", Node.of(program));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(TypedProgram.slot(statement().multipliers()));
    }

    @Override
    public Statement statement() {
        return new Statement(program, Variable.numbered("y", program.height()));
    }

    @Override
    public Solution solution() {
        LinearProgram dual = program.dual();
        List<Multiplier> multipliers = new ArrayList<>();
        for (int i = 0; i < program.height(); i++) {
            multipliers.add(new Multiplier(
                    program.constraints().get(i).relation(),
                    dual.variables().get(i),
                    dual.signs().get(i)));
        }
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < program.width(); j++) {
            Constraint row = dual.constraints().get(j);
            columns.add(new Column(
                    program.variables().get(j),
                    program.signs().get(j),
                    new Expression(dual.variables(), row.coefficients()),
                    row.relation(),
                    row.rightSide()));
        }
        Optional<Outcome.Optimal> optimum =
                Solver.solve(program) instanceof Outcome.Optimal found ? Optional.of(found) : Optional.empty();
        return new Solution(multipliers, columns, dual, optimum.filter(DualProblem::isSimple));
    }

    private static boolean isSimple(Outcome.Optimal optimum) {
        return optimum.x().append(optimum.y()).all(number -> number.hasDenominatorAtMost(LARGEST_DENOMINATOR));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(ModelEntry.of(TypedProgram.KEY, Printer.tidyProgram(program.dual())));
    }

    @Override
    public Marks mark(Marking marking) {
        return new DualMarker(program, marking).mark();
    }
}

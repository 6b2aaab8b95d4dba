package pivotlab.exercise.slackness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Solver;
import pivotlab.lp.Variable;
import pivotlab.marking.YesOrNo;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** A program and a point whose optimality is in question. */
record SlacknessProblem(Conditions conditions) implements Problem {
    static final Key MULTIPLIERS = Key.line("y", "dual", "duals", "multipliers", "dual solution");
    static final Key OPTIMAL = Key.line("optimal", "is optimal", "x optimal", "is x optimal", "conclusion");

    /** What the handout shows. */
    record Statement(LinearProgram program, Vector x, List<Variable> multipliers) {}

    /** One constraint, of the program or its dual, with a point put in. */
    record Check(Expression left, Rational value, Relation relation, Rational rightSide, boolean tight, boolean holds) {
        static Check of(List<Variable> variables, Constraint row, Vector point) {
            return new Check(
                    new Expression(variables, row.coefficients()),
                    row.coefficients().dot(point),
                    row.relation(),
                    row.rightSide(),
                    row.slackAt(point).isZero(),
                    row.holdsAt(point));
        }
    }

    /** The dual constraint of a variable that is not zero, in the multipliers that may be nonzero. */
    record Equation(Variable variable, Expression left, Rational rightSide) {}

    /**
     * The worked solution.
     *
     * @param y empty if the equations have no solution
     * @param remaining the dual constraints that the equations do not settle, at y
     * @param wrongSigns the multipliers whose sign the dual forbids
     * @param better a feasible point with a better value, if x is not optimal
     */
    record Solution(
            LinearProgram dual,
            List<Check> rows,
            boolean feasible,
            List<Variable> zeros,
            List<Equation> equations,
            Optional<Vector> y,
            boolean many,
            List<Check> remaining,
            List<Variable> wrongSigns,
            boolean optimal,
            Rational value,
            Optional<Vector> better,
            Optional<Rational> betterValue) {}

    @Override
    public Node.Mapping options() {
        return Node.mapping();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping().with("lp", Node.of(conditions.program())).with("x", Node.of(conditions.x()));
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(multipliers(conditions.program()), YesOrNo.slot(OPTIMAL, "optimal"));
    }

    @Override
    public Statement statement() {
        return new Statement(
                conditions.program(),
                conditions.x(),
                Variable.numbered("y", conditions.program().height()));
    }

    @Override
    public Solution solution() {
        LinearProgram program = conditions.program();
        LinearProgram dual = program.dual();
        Vector x = conditions.x();
        Optional<Vector> proof = conditions.proof();
        Optional<Vector> y = conditions.bestSolution();
        List<Integer> loose = conditions.looseRows();
        List<Equation> equations = new ArrayList<>();
        List<Check> remaining = new ArrayList<>();
        for (int j = 0; j < program.width(); j++) {
            Constraint row = dual.constraints().get(j);
            if (x.get(j).isZero()) {
                y.ifPresent(found -> remaining.add(Check.of(dual.variables(), row, found)));
            } else {
                Vector kept = Vector.of(
                        program.height(),
                        i -> loose.contains(i)
                                ? Rational.ZERO
                                : row.coefficients().get(i));
                equations.add(new Equation(
                        program.variables().get(j), new Expression(dual.variables(), kept), row.rightSide()));
            }
        }
        List<Variable> wrongSigns = IntStream.range(0, program.height())
                .filter(i -> y.filter(found -> !dual.signs().get(i).allows(found.get(i)))
                        .isPresent())
                .mapToObj(dual.variables()::get)
                .toList();
        Optional<Vector> better = proof.isEmpty() && program.isFeasible(x) ? betterPoint() : Optional.empty();
        return new Solution(
                dual,
                program.constraints().stream()
                        .map(row -> Check.of(program.variables(), row, x))
                        .toList(),
                program.isFeasible(x),
                loose.stream().map(dual.variables()::get).toList(),
                equations,
                y,
                conditions.haveManySolutions(),
                remaining,
                wrongSigns,
                proof.isPresent(),
                program.objective().valueAt(x),
                better,
                better.map(program.objective()::valueAt));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        String y = conditions.bestSolution().map(Vector::toString).orElse("none");
        return List.of(
                ModelEntry.of(MULTIPLIERS, y),
                ModelEntry.of(OPTIMAL, conditions.proof().isPresent() ? "yes" : "no"));
    }

    @Override
    public Marks mark(Marking marking) {
        return new SlacknessMarker(conditions, marking).mark();
    }

    private Optional<Vector> betterPoint() {
        Outcome outcome = Solver.solve(conditions.program());
        if (outcome instanceof Outcome.Unbounded unbounded) {
            return Optional.of(conditions.x().add(unbounded.ray()));
        }
        return outcome instanceof Outcome.Optimal optimal ? Optional.of(optimal.x()) : Optional.empty();
    }

    /** The equations may have no solution. */
    static Slot<Optional<List<Numeral>>> multipliers(LinearProgram program) {
        return new Slot<>(
                MULTIPLIERS,
                Shapes.vector(Variable.numbered("y", program.height()))
                        .map(Optional::of)
                        .orNone(Optional.empty()));
    }
}

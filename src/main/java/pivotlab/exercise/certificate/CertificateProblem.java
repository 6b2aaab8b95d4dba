package pivotlab.exercise.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
import pivotlab.answer.Vectors;
import pivotlab.exercise.FeasibleRegion;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Plot;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.StandardPrograms;
import pivotlab.lp.Constraint;
import pivotlab.lp.Expression;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Solver;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.math.WholeDirections;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;

/** A program, with the certificate that its worked solution gives. */
record CertificateProblem(LinearProgram program, Outcome outcome) implements Problem {
    static final Key STATUS = Key.line("status", "outcome", "result", "conclusion");
    static final Key POINT = Key.line("x", "point", "solution", "feasible point", "optimal point", "optimal solution");
    static final Key MULTIPLIERS =
            Key.line("y", "multipliers", "dual", "duals", "dual solution", "farkas", "farkas vector");
    static final Key RAY = Key.line("ray", "direction");
    static final Key VALUE = Key.line("value", "z", "optimal value", "objective", "objective value");

    /** What the handout shows. */
    record Statement(LinearProgram program, List<Variable> multipliers) {}

    /** A constraint, or a multiple of one. */
    record Row(Expression left, Relation relation, Rational rightSide) {}

    /** One constraint, with its left side at the point and the rate at which that changes along the ray. */
    record Check(Row row, Optional<Rational> atPoint, Optional<Rational> alongRay, boolean tight) {}

    /** A constraint whose multiplier is not zero, multiplied through. */
    record Multiple(int number, Rational multiplier, Row row) {}

    /**
     * The worked solution.
     *
     * @param sum the multiples added up
     * @param value the objective at x
     * @param gain the objective's rate of change along the ray
     */
    record Solution(
            Conclusion status,
            Optional<Vector> x,
            Optional<Vector> y,
            Optional<Vector> ray,
            List<Check> checks,
            List<Multiple> multiples,
            Optional<Row> sum,
            Optional<Rational> value,
            Optional<Rational> gain,
            Optional<Plot> figure) {}

    static CertificateProblem of(LinearProgram program) {
        Outcome outcome = Solver.solve(program);
        if (outcome instanceof Outcome.Infeasible infeasible) {
            outcome = new Outcome.Infeasible(WholeDirections.of(infeasible.farkas()));
        } else if (outcome instanceof Outcome.Unbounded unbounded) {
            outcome = new Outcome.Unbounded(unbounded.x(), WholeDirections.of(unbounded.ray()));
        }
        return new CertificateProblem(program, outcome);
    }

    Conclusion conclusion() {
        return Conclusion.of(outcome);
    }

    Optional<Vector> x() {
        if (outcome instanceof Outcome.Optimal optimal) {
            return Optional.of(optimal.x());
        }
        return outcome instanceof Outcome.Unbounded unbounded ? Optional.of(unbounded.x()) : Optional.empty();
    }

    Optional<Vector> y() {
        if (outcome instanceof Outcome.Optimal optimal) {
            return Optional.of(optimal.y());
        }
        return outcome instanceof Outcome.Infeasible infeasible ? Optional.of(infeasible.farkas()) : Optional.empty();
    }

    Optional<Vector> ray() {
        return outcome instanceof Outcome.Unbounded unbounded ? Optional.of(unbounded.ray()) : Optional.empty();
    }

    /** The ray of an unbounded program, and the multipliers of any other. */
    Vector proof() {
        return ray().or(this::y).orElseThrow();
    }

    Optional<Rational> optimum() {
        return outcome instanceof Outcome.Optimal optimal ? Optional.of(optimal.value()) : Optional.empty();
    }

    /** The constraints times the multipliers, added up. */
    Row sum(Vector y, Relation relation) {
        Vector coefficients = Vector.of(program.width(), j -> program.column(j).dot(y));
        return new Row(
                new Expression(program.variables(), coefficients),
                relation,
                program.rightSides().dot(y));
    }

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
        return List.of(status(), vector(POINT), vector(MULTIPLIERS), vector(RAY), Slot.number(VALUE));
    }

    @Override
    public Statement statement() {
        return new Statement(program, Variable.numbered("y", program.height()));
    }

    @Override
    public Solution solution() {
        List<Check> checks = new ArrayList<>();
        for (Constraint row : program.constraints()) {
            checks.add(new Check(
                    times(Rational.ONE, row),
                    x().map(row.coefficients()::dot),
                    ray().map(row.coefficients()::dot),
                    x().isPresent() && row.slackAt(x().get()).isZero()));
        }
        List<Multiple> multiples = new ArrayList<>();
        Vector y = y().orElse(Vector.zero(program.height()));
        for (int i : y.support()) {
            multiples.add(new Multiple(
                    i + 1, y.get(i), times(y.get(i), program.constraints().get(i))));
        }
        boolean boundsFromBelow = conclusion() == Conclusion.OPTIMAL && program.goal() == Goal.MIN;
        return new Solution(
                conclusion(),
                x(),
                y(),
                ray(),
                checks,
                multiples,
                y().map(found -> sum(found, boundsFromBelow ? Relation.AT_LEAST : Relation.AT_MOST)),
                x().map(program.objective()::valueAt),
                ray().map(program.costs()::dot),
                figure());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        List<ModelEntry> entries = new ArrayList<>(List.of(ModelEntry.of(STATUS, outcome.status())));
        x().ifPresent(x -> entries.add(ModelEntry.of(POINT, x)));
        y().ifPresent(y -> entries.add(ModelEntry.of(MULTIPLIERS, y)));
        ray().ifPresent(ray -> entries.add(ModelEntry.of(RAY, ray)));
        optimum().ifPresent(value -> entries.add(ModelEntry.of(VALUE, value)));
        return entries;
    }

    @Override
    public Marks mark(Marking marking) {
        return new CertificateMarker(this, marking).mark();
    }

    @Override
    public String fingerprint() {
        return StandardPrograms.fingerprint(program);
    }

    private Row times(Rational factor, Constraint row) {
        return new Row(
                new Expression(program.variables(), row.coefficients().scale(factor)),
                factor.signum() < 0 ? row.relation().reversed() : row.relation(),
                row.rightSide().multiply(factor));
    }

    /** An empty region has nothing to shade, so only a feasible program is drawn. */
    private Optional<Plot> figure() {
        if (program.width() != 2 || x().isEmpty()) {
            return Optional.empty();
        }
        Vector x = x().get();
        List<Vector> route = new ArrayList<>(List.of(x));
        ray().ifPresent(ray -> route.add(FeasibleRegion.rayEnd(program, x, ray)));
        FeasibleRegion figure = new FeasibleRegion(program, FeasibleRegion.numberLabels(program), route);
        figure.levelThrough(x);
        figure.route(route);
        figure.point(x, true);
        return Optional.of(figure.plot());
    }

    Slot<Conclusion> status() {
        return new Slot<>(STATUS, Conclusion.SHAPE);
    }

    /** The point, the multipliers or the ray. */
    Slot<List<Numeral>> vector(Key key) {
        if (key.equals(RAY)) {
            return new Slot<>(RAY, Vectors.of(program.variables()).orLine().entries());
        }
        return Slot.vector(key, key.equals(POINT) ? program.variables() : Variable.numbered("y", program.height()));
    }
}

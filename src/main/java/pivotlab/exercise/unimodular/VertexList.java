package pivotlab.exercise.unimodular;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Fault;
import pivotlab.marking.Feasibility;
import pivotlab.marking.Tally;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** Tests a list of points that should show whether a polyhedron is integral. */
record VertexList(Polyhedron polyhedron) {
    static final Mistake NOT_A_VERTEX = new Mistake("not-a-vertex");
    static final Mistake MISSING_VERTEX = new Mistake("missing-vertex");

    Check<List<Vector>> expect(Check<List<Vector>> check) {
        return check.validIf(this::proves)
                .slipIf(Fault.of(Mistake.SWAPPED, "unimodular.coordinates-swapped"), this::provesBackwards)
                .wrongMethodIf(Fault.of(Mistake.INFEASIBLE, "unimodular.crossing"), this::isUncheckedCrossing)
                .nearIf(this::hasOneMiscalculated)
                .doubtfulIf(points -> points.size() == 1 && points.get(0).all(x -> x.hasDenominatorAtMost(2)))
                .doubtfulIf(this::isUncheckedCrossing)
                // Leaving out the fractional vertex leaves out the only one that takes care.
                .doubtfulIf(
                        points -> !polyhedron.isIntegral() && strangers(points).isEmpty() && !refutes(points))
                .tallied(this::tally)
                .explain(this::explain)
                .praise(polyhedron.isIntegral() ? Message.of("unimodular.all") : Message.of("unimodular.fractional"));
    }

    /** The answer that a list gives, if it has at most one fault. */
    Optional<Boolean> shows(List<Vector> points) {
        return Optional.of(points.stream().allMatch(Polyhedron::isWhole))
                .filter(any -> tally(points).faults() <= 1);
    }

    private boolean proves(List<Vector> points) {
        return strangers(points).isEmpty() && (refutes(points) || points.containsAll(polyhedron.vertices()));
    }

    private boolean refutes(List<Vector> points) {
        return !Collections.disjoint(points, polyhedron.fractionalVertices());
    }

    private List<Vector> strangers(List<Vector> points) {
        return points.stream()
                .filter(point -> !polyhedron.vertices().contains(point))
                .toList();
    }

    private boolean provesBackwards(List<Vector> points) {
        return proves(points.stream()
                .map(point -> Vector.of(point.size(), j -> point.get(point.size() - 1 - j)))
                .toList());
    }

    /** Whether it is one fractional point where constraints cross, offered for a true no. */
    private boolean isUncheckedCrossing(List<Vector> points) {
        return points.size() == 1
                && !polyhedron.isIntegral()
                && !Polyhedron.isWhole(points.get(0))
                && !polyhedron.program().isFeasible(points.get(0))
                && polyhedron.tightRows(points.get(0)).size() >= points.get(0).size();
    }

    /** Whether one point is a vertex after a slip, and the list would prove the answer with that vertex. */
    private boolean hasOneMiscalculated(List<Vector> points) {
        List<Vector> strangers = strangers(points);
        if (strangers.size() != 1) {
            return false;
        }
        Vector stranger = strangers.get(0);
        boolean isFullList = points.size() == polyhedron.vertices().size() && points.size() > 2;
        return polyhedron.vertices().stream()
                .filter(vertex -> !points.contains(vertex))
                .filter(vertex -> isFullList || (!Polyhedron.isWhole(vertex) && !Polyhedron.isWhole(stranger)))
                .anyMatch(vertex ->
                        hasOneWrongCoordinate(stranger, vertex, isFullList) || hasOneWrongSide(stranger, vertex));
    }

    /** Without a full list to show the work, a coordinate that is right must be a fraction. */
    private static boolean hasOneWrongCoordinate(Vector point, Vector vertex, boolean isFullList) {
        List<Integer> wrong = vertex.subtract(point).support();
        return wrong.size() == 1 && (isFullList || !Polyhedron.isWhole(point.with(wrong.get(0), Rational.ZERO)));
    }

    /** Whether the point solves the vertex's own equations, with one right side out by a whole number. */
    private boolean hasOneWrongSide(Vector point, Vector vertex) {
        Vector errors = new Vector(polyhedron.tightRows(vertex).stream()
                .map(row -> polyhedron.matrix().row(row).dot(point.subtract(vertex)))
                .toList());
        return errors.size() >= point.size()
                && errors.countNonzero() == 1
                && Polyhedron.isWhole(errors)
                && point.support().equals(vertex.support());
    }

    /** A whole vertex on an axis is seen at a glance: it earns nothing, but leaving it out is a fault. */
    private Tally tally(List<Vector> points) {
        Predicate<Vector> isPlain = point -> point.countNonzero() <= 1 && Polyhedron.isWhole(point);
        List<Vector> due = polyhedron.vertices().stream()
                .filter(vertex -> points.contains(vertex) ? !isPlain.test(vertex) : !refutes(points))
                .toList();
        return new Tally(
                due.size(),
                (int) due.stream().filter(points::contains).count(),
                strangers(points).size());
    }

    private Fault explain(List<Vector> points) {
        if (strangers(points).isEmpty()) {
            return Fault.of(MISSING_VERTEX, "unimodular.missing-vertex");
        }
        Vector stranger = strangers(points).get(0);
        return Feasibility.brokenBy(polyhedron.program(), stranger)
                .map(broken -> Fault.of(Mistake.INFEASIBLE, "unimodular.infeasible", stranger, broken))
                .orElse(Fault.of(NOT_A_VERTEX, "unimodular.not-a-vertex", stranger, stranger.size()));
    }
}

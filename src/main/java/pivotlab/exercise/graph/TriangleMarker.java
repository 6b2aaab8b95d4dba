package pivotlab.exercise.graph;

import java.util.List;
import java.util.Set;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.network.Edge;

/** Marks the degrees and the edge as the work, and the triangle as the conclusion. */
record TriangleMarker(NamedGraph named, Edge knownEdge, List<Integer> knownTriangle) {
    static final Mistake LOW_DEGREES = new Mistake("low-degrees");
    static final Mistake NOT_A_TRIANGLE = new Mistake("not-a-triangle");

    Marks mark(Marking marking) {
        Vector truth = named.degrees();
        // One overlooked edge spoils two degrees. The degrees differ so little that a guess often has just three wrong.
        Checked<Vector> degrees = Degrees.check(named, marking)
                .doubtfulIf(own -> own.subtract(truth).countNonzero() > 2)
                .mark();
        Checked<Edge> edge = marking.check()
                .exact(TriangleProblem.edge(named))
                .validIf(pair -> isHeavy(truth, pair))
                .fits(degrees, this::isHeavy)
                .guessable()
                .explain(pair -> named.graph().has(pair)
                        ? Fault.of(LOW_DEGREES, "graph.low-degrees", named.size())
                        : named.noEdge(pair))
                .praise(Message.of("graph.heavy-edge", named.size()))
                .correction(Message.of("graph.one-edge", named.names().edge(knownEdge)))
                .mark();
        Checked<Set<Integer>> triangle = marking.check()
                .exact(TriangleProblem.corners(named))
                .validIf(corners -> corners.size() == 3 && named.isCycle(List.copyOf(corners)))
                .restsOn(degrees)
                .guessable()
                .explain(corners -> explain(List.copyOf(corners)))
                .praise(Message.of("graph.triangle"))
                .correction(Message.of("graph.one-triangle", named.names().set(knownTriangle)))
                .mark();
        return Checked.marks(List.of(degrees, edge), List.of(triangle));
    }

    private boolean isHeavy(Vector degrees, Edge pair) {
        return named.graph().has(pair)
                && Rational.of(named.size()).isLessThan(degrees.get(pair.low()).add(degrees.get(pair.high())));
    }

    private Fault explain(List<Integer> corners) {
        return corners.size() == 3
                ? new Fault(
                        NOT_A_TRIANGLE,
                        named.noEdge(named.absent(Edge.around(corners)).get(0)).message())
                : Fault.of(NOT_A_TRIANGLE, "graph.three-corners");
    }
}

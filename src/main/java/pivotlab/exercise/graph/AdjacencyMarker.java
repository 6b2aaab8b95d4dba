package pivotlab.exercise.graph;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.network.Edge;
import pivotlab.syntax.Printer;

/** Marks the matrix as the work, and the degrees as the conclusion. */
record AdjacencyMarker(NamedGraph named) {
    static final Mistake NOT_SYMMETRIC = new Mistake("not-symmetric");
    static final Mistake DIAGONAL = new Mistake("diagonal");

    Marks mark(Marking marking) {
        Matrix truth = named.graph().adjacency();
        // Any two matrices of zeros and ones agree in many places, so the usual rule for numbers would pay a guess.
        Checked<Matrix> matrix = marking.check()
                .exact(AdjacencyProblem.matrix(named))
                .is(truth)
                .slipIf(
                        Fault.of(NOT_SYMMETRIC, "graph.each-edge-once"),
                        typed -> typed.addMultiple(Rational.ONE, typed.transpose())
                                .equals(truth))
                .slipIf(
                        Fault.of(DIAGONAL, "graph.diagonal"),
                        typed -> wrongPairs(typed).stream().allMatch(pair -> pair.low() == pair.high()))
                .nearIf(this::isOneEdgeOff)
                .explain(this::explain)
                .shownAs(right -> "\n" + Printer.matrix(right))
                .mark();
        Checked<Vector> degrees = Degrees.check(named, marking)
                .followsFrom(matrix, AdjacencyMarker::rowSums)
                .followsFrom(matrix, own -> rowSums(own.transpose()))
                .mark();
        return Checked.marks(List.of(matrix), List.of(degrees));
    }

    private static Vector rowSums(Matrix matrix) {
        return Vector.of(matrix.height(), i -> matrix.row(i).sum());
    }

    /** An edge in the wrong place spoils two pairs. */
    private boolean isOneEdgeOff(Matrix typed) {
        int wrong = wrongPairs(typed).size();
        return wrong <= 2 && 2 * wrong <= named.graph().edges().size();
    }

    private SortedSet<Edge> wrongPairs(Matrix typed) {
        Matrix truth = named.graph().adjacency();
        SortedSet<Edge> pairs = new TreeSet<>();
        for (int i = 0; i < named.size(); i++) {
            for (int j : typed.row(i).subtract(truth.row(i)).support()) {
                pairs.add(Edge.between(i, j));
            }
        }
        return pairs;
    }

    private Fault explain(Matrix typed) {
        Message places = Message.places(
                wrongPairs(typed).stream().map(named.names()::edge).toList());
        return typed.equals(typed.transpose())
                ? Fault.of(Mistake.MISCOPIED, "graph.wrong-pairs", places)
                : Fault.of(NOT_SYMMETRIC, "graph.not-symmetric", places);
    }
}

package pivotlab.exercise.graph;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Edge;
import pivotlab.syntax.Printer;

/** Marks the matrix as the work, and the degrees as the conclusion. */
record AdjacencyMarker(NamedGraph named) {
    static final Mistake NOT_SYMMETRIC = new Mistake("not-symmetric");
    static final Mistake DIAGONAL = new Mistake("diagonal");

    Marks mark(Marking marking) {
        Optional<Answer<Matrix>> matrix = marking.single(AdjacencyProblem.matrix(named));
        Rational work = matrix.map(answer ->
                        marking.record(answer.entry(), judge(answer.value())).credit())
                .orElse(Rational.ZERO);
        List<Vector> carried = List.of();
        if (matrix.isPresent() && work.signum() > 0) {
            carried = List.of(
                    rowSums(matrix.get().value()), rowSums(matrix.get().value().transpose()));
        }
        Rational degrees = Degrees.mark(named, marking, carried)
                .map(found -> found.judgement().credit())
                .orElse(Rational.ZERO);
        return new Marks(work, degrees);
    }

    private static Vector rowSums(Matrix matrix) {
        return Vector.of(matrix.height(), i -> matrix.row(i).sum());
    }

    private Judgement judge(Matrix typed) {
        Matrix truth = named.graph().adjacency();
        if (typed.equals(truth)) {
            return Judgement.correct("This is the adjacency matrix.");
        }
        return diagnose(typed, truth).withCorrection("It should be\n" + Printer.matrix(truth));
    }

    private Judgement diagnose(Matrix typed, Matrix truth) {
        if (typed.addMultiple(Rational.ONE, typed.transpose()).equals(truth)) {
            return Judgement.slip(
                    NOT_SYMMETRIC, "Each edge stands only once. It gives a 1 in the row of each of its ends.");
        }
        SortedSet<Edge> faults = new TreeSet<>();
        for (int i = 0; i < named.size(); i++) {
            for (int j : typed.row(i).subtract(truth.row(i)).support()) {
                faults.add(Edge.between(i, j));
            }
        }
        if (faults.stream().allMatch(pair -> pair.low() == pair.high())) {
            return Judgement.slip(DIAGONAL, "No edge joins a vertex to itself, so the diagonal holds zeros.");
        }
        String message = "Check whether an edge joins "
                + named.written(faults.stream().limit(3).toList()) + (faults.size() > 3 ? " and other pairs." : ".");
        boolean symmetric = typed.equals(typed.transpose());
        Mistake mistake = symmetric ? Mistake.MISCOPIED : NOT_SYMMETRIC;
        String whole = symmetric ? message : "The matrix of a graph is symmetric, and this one is not. " + message;
        boolean near =
                faults.size() <= 2 && 2 * faults.size() <= named.graph().edges().size();
        return Judgement.fault(near, mistake, whole);
    }
}

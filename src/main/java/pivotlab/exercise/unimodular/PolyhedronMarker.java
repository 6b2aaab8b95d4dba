package pivotlab.exercise.unimodular;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ProvedClaim;
import pivotlab.lp.LinearProgram;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Marks the vertices as the work, and the yes or no as the conclusion. */
final class PolyhedronMarker {
    static final Mistake NOT_A_VERTEX = new Mistake("not-a-vertex");
    static final Mistake MISSING_VERTEX = new Mistake("missing-vertex");

    private final Polyhedron polyhedron;
    private final LinearProgram program;
    private final Marking marking;
    private final Proofs proofs;
    private final String correction;

    /** What the student's own list shows, if it is right but for one vertex that is miscalculated. */
    private Optional<Boolean> implied = Optional.empty();

    PolyhedronMarker(PolyhedronProblem problem, Marking marking) {
        this.marking = marking;
        polyhedron = problem.polyhedron();
        program = polyhedron.program();
        proofs = new Proofs(marking);
        correction = polyhedron.vertices().stream()
                .map(Vector::toString)
                .collect(Collectors.joining(", ", "The vertices are ", "."));
    }

    Marks mark() {
        if (proofs.has(PolyhedronProblem.VERTICES)) {
            marking.single(PolyhedronProblem.vertices(program))
                    .ifPresent(answer -> proofs.record(answer.entry(), judgeTyped(answer.value()), correction));
        }
        proofs.markArrangements(polyhedron.matrix(), this::byHoffmanAndKruskal, correction);
        Rational conclusion =
                marking.credit(ProvedClaim.claim(PolyhedronProblem.INTEGRAL, "integral"), this::judgeClaim);
        return proofs.marks(conclusion, PolyhedronProblem.VERTICES, "Give a fractional vertex, or else every vertex.");
    }

    private Judgement byHoffmanAndKruskal(Judgement onMatrix) {
        if (Polyhedron.isWhole(polyhedron.rightSides())) {
            return onMatrix;
        }
        return Judgement.wrong(
                Mistake.UNSUPPORTED,
                "Total unimodularity makes a polyhedron integral only when its right sides are whole.");
    }

    private Judgement judgeClaim(boolean claimed) {
        String truth = "The polyhedron is " + (polyhedron.isIntegral() ? "" : "not ") + "integral.";
        if (claimed == polyhedron.isIntegral()) {
            return Judgement.correct(truth);
        }
        if (implied.equals(Optional.of(claimed))) {
            return Judgement.followThrough("This is what your own vertices show.")
                    .withCorrection(truth);
        }
        return Judgement.wrong(
                        Mistake.CONCLUSION,
                        "The polyhedron is integral exactly when all its vertices are whole. "
                                + "That can be so even if the matrix is not totally unimodular.")
                .withCorrection(truth);
    }

    private Judgement judgeTyped(List<List<Numeral>> typed) {
        List<Vector> points = meant(typed, marking.decimals());
        Judgement judgement = judge(points);
        if (judgement.isWrong() && !judge(meant(typed, Decimals.ANY)).isWrong()) {
            return Judgement.rounded("A vertex is", marking.decimals());
        }
        if (judgement.isNear() && points.size() == polyhedron.vertices().size()) {
            implied = Optional.of(points.stream().allMatch(Polyhedron::isWhole));
        }
        return judgement;
    }

    private List<Vector> meant(List<List<Numeral>> typed, Decimals decimals) {
        return typed.stream()
                .map(point -> decimals.find(point, polyhedron.vertices()::contains, polyhedron.vertices())
                        .orElseGet(() -> Numeral.values(point)))
                .distinct()
                .toList();
    }

    private Judgement judge(List<Vector> points) {
        List<Vector> vertices = polyhedron.vertices();
        List<Vector> strangers =
                points.stream().filter(point -> !vertices.contains(point)).toList();
        int found = points.size() - strangers.size();
        boolean refutes = !Collections.disjoint(points, polyhedron.fractionalVertices());
        if (strangers.isEmpty() && (refutes || found == vertices.size())) {
            return Judgement.correct(refutes ? "A vertex here is not whole." : "These are all the vertices.");
        }
        boolean nearlyAll = found >= vertices.size() - 1 && found >= 2;
        if (strangers.isEmpty()) {
            String message = "These vertices are whole, but there are others. Follow each edge to both its ends.";
            return Judgement.fault(nearlyAll, MISSING_VERTEX, message);
        }
        Vector stranger = strangers.get(0);
        boolean near = strangers.size() == 1 && (refutes || nearlyAll || isNearlyFractionalVertex(stranger));
        Mistake mistake = program.isFeasible(stranger) ? NOT_A_VERTEX : Mistake.INFEASIBLE;
        return Judgement.fault(near, mistake, explain(stranger));
    }

    /** One coordinate is wrong, and one that is right is a fraction, which a guess would hardly hit. */
    private boolean isNearlyFractionalVertex(Vector point) {
        for (Vector vertex : polyhedron.fractionalVertices()) {
            List<Integer> wrong = vertex.subtract(point).support();
            if (wrong.size() == 1 && !Polyhedron.isWhole(point.with(wrong.get(0), Rational.ZERO))) {
                return true;
            }
        }
        return false;
    }

    private String explain(Vector point) {
        for (int i = 0; i < program.height(); i++) {
            if (!program.constraints().get(i).holdsAt(point)) {
                return "The point " + point + " breaks constraint " + (i + 1) + ", so it is not in the polyhedron.";
            }
        }
        if (!point.isNonnegative()) {
            return "The point " + point + " has a negative coordinate, so it is not in the polyhedron.";
        }
        return "The point " + point + " is in the polyhedron but is not a vertex, which needs " + point.size()
                + " independent constraints or signs to hold with equality.";
    }
}

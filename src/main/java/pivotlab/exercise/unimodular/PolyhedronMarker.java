package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.math.Vector;
import pivotlab.messages.Message;

/** Marks the vertices, or an arrangement of the matrix, as the work, and the yes or no as the conclusion. */
final class PolyhedronMarker {
    private final Polyhedron polyhedron;
    private final VertexList list;
    private final Marking marking;
    private final Proofs proofs;

    PolyhedronMarker(PolyhedronProblem problem, Marking marking) {
        this.marking = marking;
        polyhedron = problem.polyhedron();
        list = new VertexList(polyhedron);
        proofs = new Proofs(
                marking, polyhedron.matrix(), Message.of("unimodular.vertices", Message.list(polyhedron.vertices())));
    }

    Marks mark() {
        List<Checked<?>> offered = new ArrayList<>(markArrangements());
        Optional<Boolean> shown = Optional.empty();
        if (marking.has(PolyhedronProblem.VERTICES)) {
            Checked<List<Vector>> vertices = markVertices();
            shown = vertices.own().flatMap(list::shows);
            offered.add(vertices);
        }
        Checked<?> proof = offered.isEmpty()
                ? proofs.missing(PolyhedronProblem.VERTICES, Message.of("unimodular.vertices-missing"))
                : proofs.counted(offered);
        proofs.referArgument(proof);
        return Checked.marks(List.of(proof), List.of(markClaim(proof, shown)));
    }

    /** By Hoffman and Kruskal's theorem these prove a yes, but only if the right sides are whole. */
    private List<? extends Checked<?>> markArrangements() {
        if (Polyhedron.isWhole(polyhedron.rightSides())) {
            return proofs.markArrangements();
        }
        return proofs.arrangementsGiven().stream()
                .map(kind -> marking.check()
                        .exact(kind.slot(polyhedron.matrix()))
                        .otherwise(Mistake.UNSUPPORTED)
                        .hint(Message.of("unimodular.fractional-sides"))
                        .correction(proofs.correction())
                        .mark())
                .toList();
    }

    private Checked<List<Vector>> markVertices() {
        Check<List<Vector>> check = marking.check()
                .of(
                        marking.single(PolyhedronProblem.vertices(polyhedron.program())),
                        points -> new WrittenPoints(points, polyhedron.vertices(), marking.decimals()));
        return list.expect(check).correction(proofs.correction()).mark();
    }

    private Checked<Boolean> markClaim(Checked<?> proof, Optional<Boolean> shown) {
        boolean integral = polyhedron.isIntegral();
        Message fact = integral ? Message.of("unimodular.integral") : Message.of("unimodular.not-integral");
        // A list that shows the opposite is no evidence for the true answer.
        boolean isContrary = shown.equals(Optional.of(!integral));
        return marking.check()
                .claim(PolyhedronProblem.claim())
                .is(integral)
                .restsOn(isContrary ? Checked.absent() : proof)
                .carriedIf(claim -> isContrary)
                .praise(fact)
                .hint(Message.of("unimodular.integral-hint"))
                .correction(fact)
                .mark();
    }
}

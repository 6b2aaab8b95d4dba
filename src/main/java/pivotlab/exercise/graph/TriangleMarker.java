package pivotlab.exercise.graph;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Edge;

/** Marks the degrees and the edge as the work, and the triangle as the conclusion. */
record TriangleMarker(NamedGraph named, Edge knownEdge, List<Integer> knownTriangle) {
    static final Mistake LOW_DEGREES = new Mistake("low-degrees");
    static final Mistake NOT_A_TRIANGLE = new Mistake("not-a-triangle");

    Marks mark(Marking marking) {
        Optional<Degrees> degrees = Degrees.mark(named, marking, List.of());
        Optional<Vector> carried =
                degrees.filter(found -> found.judgement().isNear()).map(Degrees::typed);
        Rational edge = marking.credit(TriangleProblem.edge(named), typed -> judgeEdge(typed, carried));
        Rational triangle = marking.credit(TriangleProblem.corners(named), typed -> judgeTriangle(List.copyOf(typed)));
        return new Marks(
                Marks.mean(
                        List.of(degrees.map(found -> found.judgement().credit()).orElse(Rational.ZERO), edge)),
                triangle);
    }

    private Judgement judgeEdge(Edge edge, Optional<Vector> ownDegrees) {
        String correction = "One such edge is " + named.names().edge(knownEdge) + ".";
        if (!named.graph().has(edge)) {
            return Judgement.wrong(NamedGraph.NOT_AN_EDGE, named.noEdge(edge)).withCorrection(correction);
        }
        if (TriangleProblem.degreeSum(named.graph(), edge) > named.size()) {
            return Judgement.correct("The degrees of its ends add up to more than " + named.size() + ".");
        }
        if (ownDegrees.isPresent()
                && Rational.of(named.size())
                        .isLessThan(ownDegrees
                                .get()
                                .get(edge.low())
                                .add(ownDegrees.get().get(edge.high())))) {
            return Judgement.followThrough("This follows from your own degrees.")
                    .withCorrection(correction);
        }
        return Judgement.wrong(
                        LOW_DEGREES,
                        "The degrees of its ends do not add up to more than " + named.size()
                                + ", so they need not share a neighbour.")
                .withCorrection(correction);
    }

    private Judgement judgeTriangle(List<Integer> corners) {
        String correction = "One triangle is " + named.names().set(knownTriangle) + ".";
        if (corners.size() != 3) {
            return Judgement.wrong(NOT_A_TRIANGLE, "A triangle has three different vertices.")
                    .withCorrection(correction);
        }
        List<Edge> absent = named.absent(Edge.around(corners));
        return absent.isEmpty()
                ? Judgement.correct("Each two of these are joined.")
                : Judgement.wrong(NOT_A_TRIANGLE, named.noEdge(absent.get(0))).withCorrection(correction);
    }
}

package pivotlab.exercise.graph;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Edge;
import pivotlab.network.Graph;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/**
 * A graph with so many edges that, by Mantel's argument, the degrees at the ends of one add up to more than the number
 * of vertices. The degrees and that edge are the work, and a triangle is the conclusion.
 */
record TriangleProblem(NamedGraph named) implements Problem {
    static final Key EDGE = Key.line("edge");
    static final Key TRIANGLE = Key.line("triangle");
    static final Mistake LOW_DEGREES = new Mistake("low-degrees");
    static final Mistake NOT_A_TRIANGLE = new Mistake("not-a-triangle");

    /** The worked solution; the triangle is the edge's two ends, then their common neighbour. */
    record Solution(Vector degrees, int squares, List<Integer> endDegrees, List<String> triangle, Diagram diagram) {}

    /** The fewest edges that exceed a quarter of the square of the number of vertices. */
    static int leastEdges(int vertices) {
        return vertices * vertices / 4 + 1;
    }

    static int degreeSum(Graph graph, Edge edge) {
        return graph.degree(edge.low()) + graph.degree(edge.high());
    }

    private Edge heaviest() {
        return Collections.max(named.graph().edges(), Comparator.comparingInt(edge -> degreeSum(named.graph(), edge)));
    }

    private List<Integer> triangle() {
        Edge edge = heaviest();
        return List.of(
                edge.low(), edge.high(), named.graph().commonNeighbours(edge).get(0));
    }

    @Override
    public Node.Mapping options() {
        return GraphType.Task.TRIANGLE.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return named.given();
    }

    @Override
    public List<Key> keys() {
        return List.of(Degrees.KEY, EDGE, TRIANGLE);
    }

    @Override
    public NamedGraph.Statement statement() {
        return named.statement(GraphType.Task.TRIANGLE, Optional.empty());
    }

    @Override
    public Solution solution() {
        List<Integer> degrees = named.graph().degrees();
        List<Integer> ends = triangle().subList(0, 2);
        return new Solution(
                VertexNumbers.vector(degrees),
                degrees.stream().mapToInt(degree -> degree * degree).sum(),
                ends.stream().map(degrees::get).toList(),
                named.names().formulas(triangle()),
                named.diagram(ends, Edge.around(triangle())));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(Degrees.KEY, VertexNumbers.vector(named.graph().degrees())),
                ModelEntry.of(EDGE, named.names().edge(heaviest())),
                ModelEntry.of(TRIANGLE, named.names().set(triangle())));
    }

    @Override
    public Marks mark(Marking marking) {
        Optional<Degrees> degrees = Degrees.mark(named, marking, List.of());
        Optional<Vector> carried =
                degrees.filter(found -> found.judgement().isNear()).map(Degrees::typed);
        Rational edge = marking.single(EDGE, this::readEdge)
                .map(answer -> marking.record(answer.entry(), judgeEdge(answer.value(), carried))
                        .credit())
                .orElse(Rational.ZERO);
        Rational triangle = marking.single(TRIANGLE, named.reader()::set)
                .map(answer -> marking.record(answer.entry(), judgeTriangle(List.copyOf(answer.value())))
                        .credit())
                .orElse(Rational.ZERO);
        return new Marks(
                Marks.mean(
                        List.of(degrees.map(found -> found.judgement().credit()).orElse(Rational.ZERO), edge)),
                triangle);
    }

    private Edge readEdge(Passage passage) {
        List<Integer> ends = named.reader().walk(passage);
        if (ends.size() != 2) {
            throw new Unreadable("give one edge, as its two ends");
        }
        return Edge.between(ends.get(0), ends.get(1));
    }

    private Judgement judgeEdge(Edge edge, Optional<Vector> ownDegrees) {
        String correction = "One such edge is " + named.names().edge(heaviest()) + ".";
        if (!named.graph().has(edge)) {
            return Judgement.wrong(NamedGraph.NOT_AN_EDGE, named.noEdge(edge)).withCorrection(correction);
        }
        if (degreeSum(named.graph(), edge) > named.size()) {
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
        String correction = "One triangle is " + named.names().set(triangle()) + ".";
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

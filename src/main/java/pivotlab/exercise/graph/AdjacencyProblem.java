package pivotlab.exercise.graph;

import java.util.List;
import java.util.Optional;
import pivotlab.answer.Grid;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Matrix;
import pivotlab.math.Vector;
import pivotlab.network.Graph;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Printer;

/** A graph to be written as a matrix, with its degrees. */
record AdjacencyProblem(NamedGraph named) implements Problem {
    static final Key MATRIX = Key.matrix("matrix", "adjacency", "adjacency matrix");

    /** The worked solution, with the neighbours of the first vertex as its example. */
    record Solution(List<String> firstNeighbours, Matrix matrix, Vector degrees) {}

    @Override
    public Node.Mapping options() {
        return Task.ADJACENCY.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return named.given();
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(matrix(named), Degrees.slot(named));
    }

    @Override
    public NamedGraph.Statement statement() {
        return named.statement(Task.ADJACENCY, Optional.empty());
    }

    @Override
    public Solution solution() {
        Graph graph = named.graph();
        return new Solution(named.names().formulas(graph.neighbours(0)), graph.adjacency(), named.degrees());
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        return List.of(
                ModelEntry.of(MATRIX, Printer.matrix(named.graph().adjacency())),
                ModelEntry.of(Degrees.KEY, named.degrees()));
    }

    @Override
    public Marks mark(Marking marking) {
        return new AdjacencyMarker(named).mark(marking);
    }

    static Slot<Matrix> matrix(NamedGraph named) {
        return new Slot<>(MATRIX, Shapes.matrix(named.names().names()).map(Grid::values));
    }
}

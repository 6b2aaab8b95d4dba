package pivotlab.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.Test;
import pivotlab.exercise.Dice;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.testing.GraphLibrary;

/** The algorithms against JGraphT, on graphs of any shape: disconnected, cyclic, and with opposite arcs. */
class NetworkTest {
    private static final int DRAWS = 400;

    private final Dice dice = Dice.seededBy("networks");

    @Test
    void augmentingEndsInAMaximumFlowThatFillsACut() {
        for (int draw = 0; draw < DRAWS; draw++) {
            int size = dice.between(2, 9);
            List<Network.Arc> arcs = dice.distinct(3 * size, size * size).stream()
                    .filter(cell -> cell / size != cell % size)
                    .map(cell -> new Network.Arc(cell / size, cell % size, Rational.of(dice.between(0, 20), 4)))
                    .toList();
            Network network = new Network(size, arcs, 0, size - 1);
            Flow flow = Flow.zero(network).maximised();
            assertThat(flow.value().toDouble()).isEqualTo(GraphLibrary.maximumFlow(network));
            assertThat(network.capacityOf(flow.reached())).isEqualTo(flow.value());
            for (int i = 0; i < arcs.size(); i++) {
                assertThat(flow.amounts().get(i))
                        .isBetween(Rational.ZERO, arcs.get(i).capacity());
            }
            assertThat(IntStream.range(1, size - 1)
                            .allMatch(node -> flow.netOutflow(node).isZero()))
                    .isTrue();
        }
    }

    @Test
    void aMatrixHasAMatchingOfEveryRowOrAHallSet() {
        for (int draw = 0; draw < DRAWS; draw++) {
            Matrix matrix = dice.matrix(dice.between(2, 7), dice.between(2, 7), new Range(0, 1));
            Matching matching = Matching.greedy(new Bipartite(matrix)).extended();
            assertThat(matching.hasEveryRow()).isEqualTo(GraphLibrary.largestMatching(matrix) == matrix.height());
            if (matching.hasEveryRow()) {
                assertThat(matching.columns()).doesNotHaveDuplicates();
                assertThat(IntStream.range(0, matrix.height())
                                .noneMatch(row -> matrix.get(
                                                row, matching.columns().get(row))
                                        .isZero()))
                        .isTrue();
            } else {
                Vector ones = matching.hallSet().stream()
                        .map(matrix::row)
                        .reduce(Vector::add)
                        .orElseThrow();
                assertThat(ones.support()).hasSizeLessThan(matching.hallSet().size());
            }
        }
    }

    @Test
    void aSearchFindsDistancesAndOddCycles() {
        for (int draw = 0; draw < DRAWS; draw++) {
            int size = dice.between(2, 10);
            Graph graph = new Graph(
                    size,
                    IntStream.range(0, size)
                            .mapToObj(i -> dice.distinct(2, size))
                            .map(ends -> Edge.between(ends.get(0), ends.get(1)))
                            .toList());
            SearchForest search = SearchForest.of(graph, 0);
            var paths = new BFSShortestPath<>(GraphLibrary.copyOf(graph)).getPaths(0);
            for (int vertex = 0; vertex < size; vertex++) {
                if (paths.getPath(vertex) != null) {
                    assertThat(search.depths().get(vertex))
                            .isEqualTo(paths.getPath(vertex).getLength());
                }
            }
            Optional<List<Integer>> cycle = search.levelEdge(graph).map(search::cycleThrough);
            assertThat(cycle.isEmpty()).isEqualTo(GraphTests.isBipartite(GraphLibrary.copyOf(graph)));
            cycle.ifPresent(odd -> {
                assertThat(odd.size()).isOdd();
                assertThat(graph.edges()).containsAll(Edge.around(odd));
            });
        }
    }
}

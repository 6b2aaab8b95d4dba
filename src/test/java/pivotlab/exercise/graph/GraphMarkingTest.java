package pivotlab.exercise.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Marked;

class GraphMarkingTest {
    /** A square 1-2-4-3 under the roof 3-5-4. */
    private static final String HOUSE = "[1, 2], [1, 3], [2, 4], [3, 4], [3, 5], [4, 5]";

    private static final String MATRIX = "0 1 1 0 0; 1 0 0 1 0; 1 0 0 1 1; 0 1 1 0 1; 0 0 1 1 0";
    private static final String HEXAGON = "[1, 2], [2, 3], [3, 4], [4, 5], [5, 6], [6, 1]";
    /** The triangle 1-3-5 inside the hexagon: two cycles, or three triangles. */
    private static final String EVEN = HEXAGON + ", [1, 3], [3, 5], [5, 1]";

    private static String spec(String task, String edges) {
        return "type: graph\ntask: " + task + "\ngiven: {edges: [" + edges + "]}\n";
    }

    private static Marked adjacency(String matrix, String degrees) {
        return Marked.of(spec("adjacency", HOUSE), "matrix:\n" + matrix.replace(";", "\n") + "\ndegrees: " + degrees);
    }

    private static Marked search(String tree, String distances) {
        return Marked.of(spec("breadth-first", HOUSE), "tree: " + tree + "\ndistances: " + distances);
    }

    private static Marked cycles(String cycles) {
        return Marked.of(spec("cycles", EVEN), cycles.replaceAll("([^;]+);?", "cycle: $1\n"));
    }

    @Test
    void aMatrixAndDegreesMayBeTypedInManyWays() {
        adjacency(MATRIX, "(2, 2, 3, 3, 2)").earnsFullMarks();
        adjacency(MATRIX.replace(" ", ""), "d(3) = 3, d(4) = 3, d(1) = 2, d(2) = 2, d(5) = 2")
                .earnsFullMarks();
        adjacency(
                        "1 2 3 4 5; 1 | 0 1 1 0 0; 2 | 1 0 0 1 0; 3 | 1 0 0 1 1; 4 | 0 1 1 0 1; 5 | 0 0 1 1 0",
                        "1: 2, 2: 2, 3: 3, 4: 3, 5: 2")
                .earnsFullMarks();
    }

    @Test
    void degreesFollowFromANearlyRightMatrix() {
        adjacency("01100; 10010; 10011; 01100; 00100", "2 2 3 2 1")
                .losesOnceFor("miscopied", "13/20")
                .carries("degrees");
        adjacency("01100; 00010; 00011; 00001; 00000", "2 2 3 3 2").losesOnceFor("not-symmetric", "13/20");
        adjacency("11100; 11010; 10111; 01111; 00111", "3 3 4 4 3")
                .losesOnceFor("diagonal", "13/20")
                .carries("degrees");
        adjacency(MATRIX, "3 3 2 2 2").losesOnceFor("out-of-order", "17/20");
        adjacency(MATRIX, "2 2 3 3 3").losesOnceFor("arithmetic", "17/20").says("the entry for 5");
        adjacency("00000;".repeat(5), "0 0 0 0 0").earns("0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1-2, 1-3, 2-4, 3-5",
                "(5,3) (4,3) (3,1) (2,1)",
                "12 13 34 35",
                "1 -> 2 -> 4; 1 -> 3 -> 5",
                "{{1,2},{1,3},{3,4},{3,5}}",
                "1 2, 1 3, 2 4, 3 5"
            })
    void anyBreadthFirstTreeIsRight(String tree) {
        search(tree, "0 1 1 2 2").earnsFullMarks();
    }

    @Test
    void distancesFollowFromANearlyRightTree() {
        search("12 13 24 45", "0 1 1 2 3").losesOnceFor("not-shortest", "1/2").carries("distances");
        search("12 13 24 45", "0 1 1 2 2").losesOnceFor("not-shortest", "33/40");
        search("12 13 24 25", "0 1 1 2 2").losesOnceFor("not-an-edge", "33/40");
        search("12 13 24", "0 1 1 2 2").losesOnceFor("not-a-tree", "33/40");
        search("12 13 24 35", "1 2 2 3 3").losesOnceFor("counted-from-one", "17/20");
        search("12 13 24 35", "0 1 1 2 3").losesOnceFor("arithmetic", "17/20");
        search("53 54 31 42", "2 2 1 1 0").losesOnceFor("wrong-root", "13/20");
        search("14 15 12 23", "0 1 2 1 1").earns("0").carries();
        search("12 13 24 34 35 45", "0 1 1 2 2").hasOneWrong("not-a-tree").earns("3/10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, 3, 5",
                "{2, 4, 6}",
                "{1, 3, 5}, {2, 4, 6}",
                "red: 2 4 6, blue: 1 3 5",
                "R B R B R B",
                "(1, 2, 1, 2, 1, 2)"
            })
    void eitherColourIsRight(String side) {
        Marked.of(spec("colouring", HEXAGON), "bipartite: yes\nside: " + side).earnsFullMarks();
    }

    @Test
    void anOverlookedEdgeIsOneSlipHoweverManyVerticesItMoves() {
        Marked.of(spec("breadth-first", HEXAGON), "tree: 16 65 54 43 32\ndistances: 0 5 4 3 2 1")
                .losesOnceFor("not-shortest", "1/2")
                .carries("distances");
    }

    @Test
    void oneDegreeForEveryVertexIsAGuess() {
        Marked.of(spec("adjacency", HOUSE), "degrees: 2 2 2 2 2").earns("0");
    }

    @Test
    void anOddCycleOutOfOrderIsASlip() {
        String pentagon = spec("colouring", "[1, 3], [3, 5], [5, 2], [2, 6], [6, 1], [4, 1]");
        Marked.of(pentagon, "bipartite: no\ncycle: {1, 2, 3, 5, 6}").losesOnceFor("out-of-order", "1/2");
    }

    @Test
    void anEdgeInThreeCyclesIsOneFinding() {
        String book = spec("cycles", "[1, 2], [1, 3], [2, 3], [1, 4], [2, 4], [1, 5], [2, 5]");
        Marked.of(book, "cycle: 123\ncycle: 124\ncycle: 125")
                .hasOneWrong("edge-reused")
                .earns("2/7");
    }

    @Test
    void onlyAnOddCycleProvesANo() {
        String house = spec("colouring", HOUSE);
        Marked.of(house, "bipartite: no\ncycle: 5 3 4").earnsFullMarks();
        Marked.of(house, "bipartite: not bipartite\ncycle: 1-2-4-5-3-1").earnsFullMarks();
        Marked.of(house, "bipartite: no\ncycle: 3-4, 3-5, 4-5").earnsFullMarks();
        Marked.of(house, "bipartite: no\ncycle: 1-2-4-3-1")
                .hasOneWrong("even-cycle")
                .earns("1/5");
        Marked.of(house, "bipartite: no\ncycle: 1 2 3")
                .hasOneWrong("not-an-edge")
                .earns("1/5");
        Marked.of(house, "bipartite: no\ncycle: 1-2-5-3-1").losesOnceFor("not-an-edge", "1/2");
        Marked.of(house, "bipartite: no\ncycle: 1").earns("1/5");
        Marked.of(house, "bipartite: yes\nside: 1 4").earns("0");
        Marked.of(spec("colouring", HEXAGON), "bipartite: yes\nside: 1 3")
                .hasOneWrong("same-colour")
                .earns("1/2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"123456; 135", "1-2-3-1; 5-4-3; (1, 6, 5)", "1235; 13456", "123; 345; 561; 321"})
    void anySplitIntoCyclesIsRight(String cycles) {
        cycles(cycles).earnsFullMarks();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not-an-edge | 7/9 | 123; 345; 562
            edge-reused | 7/9 | 135; 345; 561
            edge-reused | 8/9 | 123; 345; 561; 135
            not-a-cycle | 2/3 | 123; 3-4-5-6-1-5-3
            """)
    void oneFaultyCycleCostsOnce(String code, String share, String cycles) {
        cycles(cycles).losesOnceFor(code, share);
    }

    @Test
    void unfinishedOrPaddedCyclesEarnOnlyTheirEdges() {
        assertThat(cycles("123").codes()).containsExactly("incomplete");
        cycles("123; 231; 312").earns("1/3");
        cycles("123; 345; 561; 135; 123456; 1235; 1345; 1356").earns("0");
        cycles("1-2-3-4-5-6-1-3-5-1").earns("1/3");
    }

    @Test
    void anyHeavyEdgeAndAnyTriangleAreRight() {
        // Seven edges on five vertices, with the degrees 3, 2, 3, 4 and 2.
        String spec = spec("triangle", HOUSE + ", [1, 4]");
        Marked.of(spec, "degrees: 3 2 3 4 2\nedge: (5, 4)\ntriangle: 1-2-4-1").earnsFullMarks();
        Marked.of(spec, "degrees: 3 2 3 4 2\nedge: 1-2\ntriangle: 124").losesOnceFor("low-degrees", "13/20");
        Marked.of(spec, "degrees: 3 3 3 4 2\nedge: 1-2\ntriangle: 124")
                .losesOnceFor("arithmetic", "33/40")
                .carries("edge");
        Marked.of(spec, "degrees: 3 2 3 4 2\nedge: 1-4\ntriangle: 123").losesOnceFor("not-a-triangle", "7/10");
        Marked.of(spec, "edge: 1-4\ntriangle: 124").earns("13/30");
        Marked.of(spec, "triangle: 1 2 3 4 5").earns("0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adjacency     | [1, 2], [2, 1]                 | given twice
            adjacency     | [1, 1]                         | to itself
            adjacency     | [a, A]                         | differ only in case
            breadth-first | [1, 2], [3, 4]                 | no path leads from 1 to 3
            cycles        | [1, 2], [2, 3]                 | odd degree
            triangle      | [1, 2], [2, 3], [3, 4], [4, 1] | at least 5
            """)
    void badDataIsRefusedWithItsLine(String task, String edges, String mend) {
        assertThatThrownBy(() -> Marked.problem(spec(task, edges))).hasMessageContainingAll("spec.yml:3", mend);
    }

    @Test
    void aDashMayPartTheTwoColours() {
        String hexagon = spec("colouring", HEXAGON);
        for (String sides : List.of("1,3,5 - 2,4,6", "1 3 5-2 4 6", "1-3-5 - 2-4-6", "1-3-5")) {
            Marked.of(hexagon, "bipartite: yes\nside: " + sides).earnsFullMarks();
        }
        Marked.of(hexagon, "bipartite: yes\nside: 1,3,4 - 2,5,6").hasOneWrong("same-colour");
        Marked.of(hexagon, "bipartite: yes\nside: 1,3,5 - 2,4,5,6").goesToReview();
        Marked.of(hexagon, "bipartite: yes\nside: 1-3-5-2-4-6").goesToReview().says("bar");
    }
}

package pivotlab.exercise.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Marked;

class NetworkReadingTest {
    private static final String CHAIN =
            "type: graph\ntask: colouring\ngiven: {vertices: 5, edges: [[1, 2], [2, 3], [3, 4], [4, 5]]}";
    private static final String BOW_TIE =
            "type: graph\ntask: cycles\ngiven: {vertices: 5, edges: [[1, 2], [2, 3], [1, 3], [3, 4], [4, 5], [3, 5]]}";
    private static final String DIAMOND =
            "type: max-flow\ngiven: {arcs: [[1, 2, 3], [1, 3, 2], [2, 4, 3], [3, 4, 2]], source: 1, sink: 4}";

    /** The rounds are {2, 3}, {4} and {5}. */
    private static final String OPEN = "type: max-flow\ntask: labelling\ngiven: {arcs: [[1, 2, 3], [1, 3, 2], [2, "
            + "4, 3], [3, 4, 2], [4, 5, 9]], source: 1, sink: 5, flow: [1, 0, 1, 0, 1]}";

    /** The rounds are {2}, {3} and, backward, {4}. */
    private static final String FULL = "type: max-flow\ntask: labelling\ngiven: {arcs: [[1, 2, 3], [2, 3, 3], [1, "
            + "4, 1], [4, 3, 1], [3, 5, 1]], source: 1, sink: 5, flow: [0, 0, 1, 1, 1]}";

    @ParameterizedTest
    @ValueSource(strings = {"1,3,5 and 2,4", "2, 4 & 1, 3, 5", "1, 3 and 5", "2 and 4"})
    void anAndMayPartTwoSides(String side) {
        Marked.of(CHAIN, "bipartite: yes\nside: " + side).earnsFullMarks();
    }

    @Test
    void sidesThatCannotBeToldApartGoToReview() {
        Marked.of(CHAIN, "bipartite: yes\nside: 1, 3 and 5 and 2 and 4").goesToReview();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n1-2-3-1\n3-4-5-3", "3 1 2\n3 4 5", "(1, 2, 3), (3, 4, 5)", "1-2-3; 3-4-5"})
    void severalCyclesMayShareAKey(String cycles) {
        Marked.of(BOW_TIE, "cycle: " + cycles).earnsFullMarks();
    }

    @Test
    void anEdgeMayShowItsWorking() {
        Marked.of(
                        "type: graph\ntask: triangle\ngiven: {vertices: 3, edges: [[1, 2], [2, 3], [1, 3]]}",
                        "degrees: 2 2 2\nedge: 1-3 (2+2 = 4 > 3)\ntriangle: 1 2 3")
                .earnsFullMarks();
    }

    @Test
    void aPathMaySayWhichWayItGoes() {
        Marked.of(OPEN, "labelled: {2, 3}, {4}, {5}\nmaximum: no\npath: 1->2 (forward) ->4->5 (4-5 forward)")
                .earnsFullMarks();
    }

    @Test
    void anAmountMayFollowItsPath() {
        String end = "\nvalue: 5\ncut: 1";
        Marked.of(DIAMOND, "path: 1-2-4 (3)\npath: 1-3-4 (2)" + end).earnsFullMarks();
        Marked.of(DIAMOND, "path:\n1-2-4 (3)\n1-3-4 (2)" + end).earnsFullMarks();
        Marked.of(DIAMOND, "path:\n1-2-4\n1-3-4\namount:\n3\n2" + end).earnsFullMarks();
        Marked.of(DIAMOND, "path: 1-2-4 (4)\npath: 1-3-4 (2)" + end).hasOneWrong("over-capacity");
        Marked.of(DIAMOND, "path: 1-2-4 (3)\namount: 2\npath: 1-3-4 (2)" + end).goesToReview();
        Marked.of(DIAMOND, "path: 1-2 (4)\npath: 1-3-4 (2)" + end).goesToReview();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n{1}\n{2,3}\n{4}\n{5}", "{1}, {2,3}, {4}, {5}", "2, 3 | 4 | 5", "\n2, 3\n4\n5"})
    void severalRoundsMayShareAKey(String rounds) {
        Marked.of(OPEN, "labelled: " + rounds + "\nmaximum: no\npath: 1-2-4-5").earnsFullMarks();
    }

    @Test
    void roundsInOneEntryGiveOneFinding() {
        Marked.of(OPEN, "labelled: {2}, {5}, {4}\nmaximum: no\npath: 1-2-4-5")
                .hasOneWrong("missed-node")
                .says("{2}");
        Marked.of(OPEN, "labelled:\n2\n3\nmaximum: no\npath: 1-2-4-5")
                .goesToReview()
                .says("{2, 3}")
                .says("{2}, {3}");
    }

    @Test
    void anUnfinishedLabellingCostsOnce() {
        Marked backward = Marked.of(FULL, "labelled: 2\nlabelled: 3\nmaximum: yes\ncut: 1 2 3")
                .carries("cut");
        assertThat(backward.codes()).containsExactly("missed-backward-arc");
        Marked early = Marked.of(OPEN, "labelled: 2 3\nlabelled: 4\nmaximum: yes\ncut: 1 2 3 4")
                .carries("maximum", "cut");
        assertThat(early.codes()).containsExactly("stopped-early");
        Marked.of(OPEN, "labelled: 2 3\nmaximum: yes\ncut: 1 2 3").carries();
    }

    @Test
    void overlookedBackwardArcsCostOnceHoweverMuchFlowIsLeft() {
        String spec = "type: max-flow\ngiven: {arcs: [[1, 2, 6], [1, 3, 9], [2, 3, 5], "
                + "[2, 4, 4], [3, 4, 5]], source: 1, sink: 4, flow: [5, 0, 5, 0, 5]}";
        Marked.of(spec, "path: 1-2-4\namount: 1\nvalue: 6\ncut: 1 3")
                .hasOneWrong("missed-backward-arc")
                .carries("cut");
    }
}

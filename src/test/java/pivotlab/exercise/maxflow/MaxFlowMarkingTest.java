package pivotlab.exercise.maxflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.exercise.Finding;
import pivotlab.testing.Marked;

class MaxFlowMarkingTest {
    /** The maximum is 5, and every cut but {1, 2} (7) and {1, 3} (6) has that capacity. */
    private static final String SMALL = """
            type: max-flow
            given:
              arcs: [[1, 2, 3], [1, 3, 2], [2, 3, 3], [2, 4, 2], [3, 4, 3]]
              source: 1
              sink: 4
            """;

    /** The maximum is 9, and the only minimum cut is {1, 2, 3}. The arcs that leave it have 4, 2 and 3. */
    private static final String LARGE = """
            type: max-flow
            given:
              arcs: [[1, 2, 7], [1, 3, 6], [2, 3, 2], [2, 4, 4], [2, 5, 2], [3, 5, 3], [5, 4, 2], [4, 6, 6], [5, 6, 6]]
              source: 1
              sink: 6
            """;

    private static final String STARTED = SMALL + "  flow: [3, 0, 3, 0, 3]\n";
    private static final String LABELLING = STARTED + "task: labelling\n";

    /** Steps written as "path = amount; ...". */
    private static String sheet(String steps, String value, String cut) {
        return steps.replaceAll("([^;=]+)=([^;]+);?", "path: $1\namount: $2\n") + "value: " + value + "\ncut: " + cut
                + "\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 4 = 2; 1 3 4 = 2; 1 2 3 4 = 1",
                "1 -> 2 -> 3 -> 4 = 3; 1 -> 3 <- 2 -> 4 = 2",
                "1234 = min(3, 3, 3) = 3; (1,3), (2,3), (2,4) = 2.0",
                "s→2→3→t = 3; 4 <- 2 <- 3 <- 1 = 2; none = 0",
                "[1, 2, 4] = 1; v1-v2-v4 = 1; 1 to 3 to 4 = 2; 1-2, 2-3, 3-4 = 1/2; 1 > 2 > 3 > 4 = 0.5"
            })
    void anyOrderInAnyStyleIsRight(String steps) {
        Marked.of(SMALL, sheet(steps, "5", "{1}")).earnsFullMarks();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1",
                "{3, 1, 2}",
                "1..3",
                "S = {1}, T = {2, 3, 4}",
                "4 | 1 2 3",
                "(2,4), (3,4)",
                "1->2, 1->3",
                "{s}, capacity 5"
            })
    void anyMinimumCutIsRight(String cut) {
        Marked.of(SMALL, sheet("124 = 2; 134 = 2; 1234 = 1", "5", cut)).earnsFullMarks();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not-minimum        | 1246 = 4; 1256 = 2; 1356 = 3            | 9 | 1 2   | 17/20
            wrong-side         | 1246 = 4; 1256 = 2; 1356 = 3            | 9 | 4 5 6 | 37/40
            not-a-cut          | 1246 = 4; 1256 = 2; 1356 = 3            | 9 | 2 3   | 37/40
            not-a-cut          | 1246 = 4; 1256 = 2; 1356 = 3            | 9 | 2-4, 3-5| 17/20
            arithmetic         | 1246 = 4; 1256 = 2; 1356 = 3            | 8 | 1 2 3 | 37/40
            over-capacity      | 1246 = 40; 1256 = 2; 1356 = 3           | 9 | 1 2 3 | 23/30
            running-total      | 1356 = 3; 1256 = 5; 1246 = 9            | 9 | 1 2 3 | 53/60
            sign               | 1246 = -4; 1256 = 2; 1356 = 3           | 9 | 1 2 3 | 53/60
            miscopied          | 1346 = 4; 1256 = 2; 1356 = 3            | 9 | 1 2 3 | 53/60
            miscopied          | 246 = 4; 1256 = 2; 1356 = 3             | 9 | 1 2 3 | 53/60
            not-a-path         | 1246 = 4; 1256 = 2; 1356 = 3; 16 = 1    | 9 | 1 2 3 | 53/60
            empty-backward-arc | 1246 = 4; 1356 = 3; 13256 = 1; 1256 = 2 | 9 | 1 2 3 | 23/30
            stopped-early      | 1246 = 4; 1356 = 3                      | 7 | 1 2 3 | 83/120
            """)
    void oneSlipCostsOnce(String code, String steps, String value, String cut, String share) {
        Marked.of(LARGE, sheet(steps, value, cut)).losesOnceFor(code, share);
    }

    @Test
    void aValueFollowsFromANearMiss() {
        Marked.of(LARGE, sheet("1246 = 5; 1256 = 2; 1356 = 3", "10", "1 2 3"))
                .losesOnceFor("over-capacity", "53/60")
                .carries("value");
        Marked.of(LARGE, sheet("1246 = 4; 1256 = 2; 1356 = 3; 12356 = 1", "10", "1 2 3"))
                .losesOnceFor("full-arc", "53/60")
                .carries("value");
        assertThat(Marked.of(LARGE, sheet("1246 = 40; 1256 = 2; 1356 = 3", "45", "1 2 3"))
                        .codes())
                .containsExactly("over-capacity", "arithmetic");
    }

    @Test
    void forgettingTheFlowIsOneFindingButCostsAtEachStep() {
        Marked.of(LARGE, sheet("1246 = 3; 1356 = 2; 1246 = 4; 1356 = 3; 1256 = 2", "9", "1 2 3"))
                .losesOnceFor("over-capacity", "23/30");
    }

    @Test
    void overlookingBackwardArcsIsNamedAndCarriedIntoTheCut() {
        Marked.of(SMALL, sheet("1234 = 3", "3", "{1, 3}"))
                .losesOnceFor("missed-backward-arc", "11/24")
                .carries("cut");
    }

    @Test
    void aCutThatOverlooksABackwardArcFollowsFromNothing() {
        // The flow 1 -> 2 -> 3 -> 4 fills 1 -> 2 and 3 -> 4. Node 2 is reached only backward from node 3.
        String spec = "type: max-flow\ngiven: {arcs: [[1, 2, 2], [1, 3, 5], [2, 3, 4], [3, 4, 2]], source: 1, sink: 4}";
        Marked.of(spec, sheet("1234 = 2", "2", "1 3"))
                .losesOnceFor("missed-backward-arc", "37/40")
                .carries();
    }

    @Test
    void inventedOrRepeatedWorkEarnsNothing() {
        Marked.of(LARGE, sheet("16 = 9", "9", "1 2 3")).earns("3/10");
        Marked.of(LARGE, "value: 9\ncut: 1 2 3").earns("3/10");
        Marked.of(LARGE, "path: 1246\namount: 4").earns("7/30");
        Marked.of(LARGE, "path: 1246\namount: 4\n".repeat(3)).earns("7/30");
        Marked.of(LARGE, "path: 1246\namount: 9").earns("0");
        Marked.of(LARGE, "path: 1246\namount: 1\n".repeat(4)).earns("7/30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 9 4", "1-2-3 (4)", "1-2-3-4, 3", "the middle one"})
    void whatCannotBeReadIsNotGuessedAndSpoilsNoLaterStep(String path) {
        Marked marked =
                Marked.of(SMALL, sheet(path + " = 3; 1324 = 2", "5", "1")).goesToReview();
        assertThat(marked.findings(Finding.Verdict.WRONG)).isEmpty();
    }

    @Test
    void aGivenFlowCountsInTheValue() {
        Marked.of(STARTED, sheet("1324 = 2", "5", "1")).earnsFullMarks();
        Marked.of(STARTED, sheet("1324 = 2", "2", "1")).losesOnceFor("start-left-out", "37/40");
    }

    @Test
    void startingAgainFromNoFlowIsAWrongMethod() {
        Marked.of(STARTED, sheet("124 = 2; 134 = 2; 1234 = 1", "5", "1")).losesOnceFor("start-left-out", "8/15");
    }

    @Test
    void fractionsOppositeArcsAndLettersWork() {
        String spec = "type: max-flow\ngiven: {arcs: [[s, a, 1], [a, s, 1], [a, t, 1/3]], source: s, sink: t}";
        Marked.of(spec, sheet("S A T = 0.333", "1/3", "s, a")).earnsFullMarks();
        Marked.of(spec, sheet("sat = 0.33", "1/3", "s, a")).losesOnceFor("rounded", "13/20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3; 2; 4", "{1}; {3}; {2}; {4}; none", "1; 1 3; 1 3 2; 1 3 2 4", "S1 = {3}; 3; 2; 4"})
    void roundsMayBeNewOrCumulative(String rounds) {
        Marked.of(LABELLING, rounds(rounds) + "maximum: no\npath: 1 3 2 4").earnsFullMarks();
    }

    @Test
    void aWrongLabelIsCarried() {
        // Only 1 -> 2 -> 4 -> 6 is filled, so the rounds are {2, 3}, {5} and {4, 6}.
        String spec = LARGE + "  flow: [4, 0, 0, 4, 0, 0, 0, 4, 0]\ntask: labelling\n";
        Marked.of(spec, rounds("2 3; 5; 6") + "maximum: no\npath: 1356").earnsFullMarks();
        Marked.of(spec, rounds("2 3; 4 5; 6") + "maximum: no\npath: 1246")
                .losesOnceFor("not-reached", "53/60")
                .carries("path");
        Marked.of(spec, rounds("2; 3 5; 4 6") + "maximum: no\npath: 1256").losesOnceFor("missed-node", "53/60");
        Marked.of(spec, rounds("6; 4; 2") + "maximum: no").earns("1/10");
    }

    @Test
    void stoppingBeforeABackwardArcIsNamed() {
        Marked marked = Marked.of(LABELLING, rounds("3") + "maximum: yes\ncut: 1 3")
                .earns("8/15")
                .carries("maximum", "cut");
        assertThat(marked.codes()).contains("missed-backward-arc");
        Marked.of(LABELLING, "maximum: no").earns("1/10");
    }

    @Test
    void roundsAreOnlyUnfinishedUntilTheStudentConcludes() {
        Marked marked = Marked.of(LABELLING, rounds("3")).earns("7/30");
        assertThat(marked.findings(Finding.Verdict.WRONG)).isEmpty();
    }

    @Test
    void roundsThatAreCountedOffEarnNothingAfterTheFirstWrongOne() {
        Marked.of(LARGE + "task: labelling\n", rounds("2; 3; 4; 5; 6") + "maximum: no")
                .earns("1/10");
    }

    private static String rounds(String sets) {
        return sets.replaceAll("([^;]+);?", "labelled: $1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[1, 2]]                                   | [from, to, capacity]
            [[1, 2, 3], [1, 2, 4], [2, 3, 1]]          | given twice
            [[1, 2, -3], [2, 3, 1]]                    | from 0 to
            [[1, 2, 3], [3, 2, 1]]                     | nothing can flow
            [[1, 2, 3]]                                | choose from 1, 2
            [[1, 2, 3], [2, 3, 2]], flow: [2, 1]       | sends 1 less than it receives
            [[1, 2, 3], [2, 3, 2]], flow: [2, 2]       | already a maximum
            """)
    void badDataIsRefusedWithItsLine(String arcs, String mend) {
        assertThatThrownBy(() -> Marked.problem("type: max-flow\ngiven: {source: 1, sink: 3, arcs: " + arcs + "}"))
                .hasMessageContainingAll("spec.yml:2", mend);
    }

    @Test
    void aRoundMayBeWrittenAsItsArcs() {
        String end = "\nmaximum: no\npath: 1 3 2 4";
        Marked.of(LABELLING, "labelled: 1->3\nlabelled: 3<-2\nlabelled: 2->4" + end)
                .earnsFullMarks();
        Marked.of(LABELLING, "labelled: 1->3\nlabelled: 1->2\nlabelled: 2->4" + end)
                .goesToReview();
        Marked.of(LABELLING, "labelled: 1->3, 2->3, 2->4" + end).earnsFullMarks();
        Marked.of(LABELLING, "labelled: 1->3\nlabelled: 3->4" + end).says("Node 4 cannot be labelled");
        Marked.of(LABELLING, "labelled: 1->3, 1->2\nlabelled: 2->4" + end).says("Node 2 cannot be labelled");
        Marked.of(SMALL + "task: labelling\n", "labelled: 1->2, 1->3\nlabelled: 2->4, 3->4\nmaximum: no\npath: 1 2 4")
                .earnsFullMarks();
    }
}

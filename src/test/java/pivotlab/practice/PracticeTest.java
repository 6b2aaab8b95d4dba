package pivotlab.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.syntax.InputException;
import pivotlab.testing.Given;

/** Runs on problems whose steps are worked out here by hand. */
class PracticeTest {
    /** Problem S after x1 enters and w3 leaves, which is not the worked solution's first pivot. */
    private static final String AFTER_X1 = """
            0 1/2 1 0 -1/2 | 1
            0 3/2 0 1 -1/2 | 4
            1 1/2 0 0 1/2 | 4
            0 3 0 0 -2 | -16
            """;

    /** The same with -15 for -16. Carried through the next two pivots, it gives the value 22 for 23. */
    private static final String SLIPPED = AFTER_X1.replace("-16", "-15");

    @TempDir
    private Path folder;

    private String spec(String text) throws IOException {
        return Files.writeString(folder.resolve("mine.yml"), text).toString();
    }

    private String simplex() throws IOException {
        return spec("type: simplex\nnotation: tableau\ngiven:\n  lp: " + Given.S + "\n");
    }

    private static String run(String topic, String typed) {
        return Script.run(topic, 1, false, typed.lines().toList());
    }

    private static String choose(String topic, String typed) {
        return Script.run(topic, 1, true, typed.lines().toList()).replaceAll("\\s+", " ");
    }

    @Test
    void anyLegalPathIsRightAndHintsFollowIt() throws IOException {
        String text = Script.followHints(
                simplex(), 1, false, ("x1 w3\n" + AFTER_X1).lines().toList());
        assertThat(text)
                .containsSubsequence(
                        "pivot: x2 enters, w1 leaves",
                        "pivot: w3 enters, w2 leaves",
                        "x: (2, 3)",
                        "value: 23",
                        "solved, no mistakes");
    }

    @Test
    void aSlipIsCarriedByTheMarksAndTheHints() throws IOException {
        String text = Script.followHints(
                simplex(), 1, false, ("x1 w3\n" + SLIPPED).lines().toList());
        assertThat(text)
                .containsSubsequence(
                        "Wrong (arithmetic)",
                        "-21",
                        "Follows through",
                        "value: 22",
                        "Follows through",
                        "Finished",
                        "finished, 1 mistake",
                        "- tableau (arithmetic)");
    }

    @Test
    void hintsTellMoreEachTimeAndStartAgainAtTheNextStep() throws IOException {
        String text = run(simplex(), "hint\nhint\nhint\nx2 w2\nhint");
        assertThat(text)
                .containsSubsequence(
                        "Hint 1",
                        "objective row",
                        "Hint 2",
                        "smallest ratio",
                        "Hint 3",
                        "pivot: x2 enters, w2 leaves",
                        "Right",
                        "Hint 1",
                        "4 hints");
        assertThat(text.substring(0, text.indexOf("Hint 3"))).doesNotContain("x2 enters");
    }

    @Test
    void anUndoneMistakeLeavesTheSheetButStaysOnTheList() throws IOException {
        String text = Script.followHints(simplex(), 1, false, List.of("undo", "x2 w1", "undo"));
        assertThat(text)
                .containsSubsequence(
                        "nothing to undo",
                        "Wrong (ratio-test)",
                        "taken back",
                        "full marks",
                        "solved, 1 mistake",
                        "- pivot (ratio-test)");
    }

    @Test
    void undoWithinAnEntryTakesBackOneLine() throws IOException {
        String text = run(simplex(), "x1 w3\n" + AFTER_X1 + "9 9 9\nundo\n\nshow");
        assertThat(text)
                .containsSubsequence(
                        "That line is taken back",
                        "Right. Every entry",
                        "1  pivot: x1 w3   (right)",
                        "not finished, no mistakes");
    }

    @Test
    void whatCannotBeReadIsNotKeptAndIsNoMistake() throws IOException {
        assertThat(run(simplex(), "banana\nshow")).containsSubsequence("Not read", "no entry yet", "not tried");
    }

    @Test
    void anEntryGivenAgainReplacesTheFirst() throws IOException {
        String game = spec("type: game\ngiven:\n  matrix: [[2, -5], [-4, 3]]\n");
        assertThat(run(game, "value: 5\n1/2 1/2\n4/7 3/7\nhint\nvalue: -1"))
                .containsSubsequence("Wrong", "Finished", "Look again at `value`", "Solved", "solved, 1 mistake");
    }

    @Test
    void anEmptyLineOffersAnotherEntry() {
        assertThat(run("game.yml", "\n\n\nquit")).containsSubsequence("p> ", "q> ", "value> ", "p> quit");
    }

    @Test
    void aPermutationMayBeAListOrAMatrix() throws IOException {
        String birkhoff = spec("type: birkhoff\ngiven:\n  matrix: [[1/3, 2/3, 0], [0, 1/3, 2/3], [2/3, 0, 1/3]]\n");
        assertThat(run(birkhoff, "half\n2/3\n2 3 1\n1/3\n1 0 0\n0 1 0\n0 0 1\n"))
                .containsSubsequence("Not read", "permutation> 2 3 1", "weight> 1/3", "solved, no mistakes");
    }

    @Test
    void aWrongTermDoesNotEndTheDecomposition() throws IOException {
        String birkhoff = spec("type: birkhoff\ngiven:\n  matrix: [[1/3, 2/3, 0], [0, 1/3, 2/3], [2/3, 0, 1/3]]\n");
        assertThat(run(birkhoff, "2/3\n(2, 9, 1)\n(2, 2, 1)\n1/3\n(1, 2, 3)"))
                .containsSubsequence("Not read", "Wrong (not-a-permutation)", "weight> 1/3", "finished, 1 mistake");
    }

    @Test
    void aWalkToAnotherVertexIsNotAskedToGoOn() throws IOException {
        String walk = spec(
                "type: vertices\ntask: to-vertex\ngiven:\n  lp: max x1 + x2; x1 + x2 <= 4; x1, x2 >= 0\n  x: [2, 2]\n");
        for (String move : List.of("1 -1\n4 0\n4 0\n4", "-1 1\n0 4\n0 4\n4")) {
            assertThat(run(walk, move)).contains("solved, no mistakes");
        }
    }

    @Test
    void revisedHintsFollowTheStudentsOwnPivot() throws IOException {
        String revised = spec("type: revised\ngiven:\n  lp: " + Given.S + "\n  basis: [w1, w2, w3]\n");
        String text =
                Script.followHints(revised, 1, false, List.of("w1 w2 w3", "5 8 8", "0 0 0", "x1 = 4, x2 = 5", "x1 w3"));
        assertThat(text)
                .containsSubsequence("column: (1, 1, 2)", "step: 4", "basis: w1, w2, x1", "solved, no mistakes");
    }

    @Test
    void anIllegalPivotIsExplainedAndNotCarriedOut() throws IOException {
        assertThat(choose(simplex(), "x2 w1\noptimal\nx2 w2\nw2 x2\nx1 w1\nunbounded\noptimal"))
                .containsSubsequence(
                        "Wrong (ratio-test)",
                        "w2 = -2, so the point is no longer feasible",
                        "too soon to stop",
                        "Right",
                        "gets worse by 20",
                        "Right",
                        "Wrong (conclusion)",
                        "(2, 3), with value 23",
                        "solved, 4 mistakes");
    }

    @Test
    void aWrongDualRatioLosesOptimalityAndAZeroEntryCannotPivot() throws IOException {
        String dual = spec("type: dual-simplex\ngiven:\n  lp: max -x1 - 3 x2; x1 + x2 >= 2; x1 <= 5; x1, x2 >= 0\n");
        assertThat(choose(dual, "x2 w1\nx2 w2\nx1 w1\nundo\nx1 w1\noptimal"))
                .containsSubsequence(
                        "positive coefficient on x1", "divide by zero", "Right", "taken back", "(2, 0), with value -2");
    }

    @Test
    void theClosingCommandRepeatsTheProblemThatNextDrew() {
        String first = run("game", "next\nquit");
        Matcher command = Pattern.compile("pivotlab practice (\\S+) --seed 2").matcher(first);
        assertThat(command.find()).isTrue();
        String again = Script.run(command.group(1), 2, false, List.of());
        assertThat(first).contains(again.substring(0, again.indexOf("At any prompt")));
    }

    @Test
    void theMenuTakesANumberAfterAMistypedName() {
        assertThat(run("", "simplx\nlist\n1"))
                .containsSubsequence("What would you like", "`simplex`?", "game-poker", "pivotlab practice modelling-");
    }

    @Test
    void whatCannotBePractisedIsRefused() {
        assertThatThrownBy(() -> run("written", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("marked by a person");
        assertThatThrownBy(() -> choose("game", "")).hasMessageContaining("leave out --choices-only");
        assertThatThrownBy(() -> run("absent.yml", "")).hasMessageContaining("no such file");
    }
}

package pivotlab.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static final List<Key> KEYS = List.of(
            Key.line("pivot").forEachStep(),
            Key.matrix("tableau").forEachStep(),
            Key.equations("lp"),
            Key.line("status"),
            Key.line("x"),
            Key.line("a"),
            Key.line("b"),
            Key.line("value", "z"));

    private static Answers answers(String text) {
        return Answers.read(
                Sheet.parse("[1]\n" + text.replace("⏎", "\n")).sections().get(1), KEYS);
    }

    private static String entries(String text) {
        return answers(text).entries().stream()
                .map(entry -> entry.key().name() + "<" + entry.passage().text().replace("\n", "⏎") + ">")
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[2]",
                "  [ 2 ]",
                "Problem 2",
                "PROBLEM 2:",
                "Q2",
                "q2.",
                "Question 2)",
                "Exercise 2 - Eta matrices",
                "[Problem 2]",
                "## Problem 2",
                "**Problem 2**",
                "Problem #2",
                "--- Problem 2 ---",
                "[2] Eta matrices (10 points)",
                "Problem 2 (10 points)",
                "Problem 2: Eta matrices",
                "\\[2\\]",
                "［２］",
                "\\section*{Problem 2}"
            })
    void findsAHeading(String heading) {
        Sheet sheet = Sheet.parse("My homework\n" + heading + "\nx: 5\n[1]\nx: 4");
        assertThat(sheet.sections()).containsOnlyKeys(1, 2);
        Answers second = Answers.read(sheet.sections().get(2), KEYS);
        assertThat(second.entries()).extracting(entry -> entry.passage().text()).containsExactly("5");
        assertThat(second.stray()).isEmpty();
    }

    @Test
    void bareNumbersAreHeadingsWhereThereAreNoOthers() {
        assertThat(Sheet.parse("1.\nx: 4\n2)\nx: 5").sections()).containsOnlyKeys(1, 2);
    }

    @Test
    void aCommentOrAColumnIsNoHeading() {
        assertThat(Sheet.parse("[1]\n# Problem 2 was hard\nx:\n[[2]\n [3]\n [4]]\n")
                        .sections())
                .containsOnlyKeys(1);
        assertThat(Sheet.parse("[1]\nq1 = 1/2\nq2: 1/2\n-q2 - v <= 0\nq3 = v\n").sections())
                .containsOnlyKeys(1);
    }

    @Test
    void readsTheStudentAsText() {
        Sheet sheet = Sheet.parse("Student ID = 000_123  # me\nSET: hw1\n```text\n[1]\n```");
        assertThat(sheet.student()).contains("000_123");
        assertThat(sheet.set()).contains("hw1");
        assertThat(sheet.preamble()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            VALUE = 23 ¦ value<23>
            value : 23 # so there ¦ value<23>
            value 23 ¦ value<23>
            value：23 ¦ value<23>
            - **value:** 23 ¦ value<23>
            value:⏎23 ¦ value<23>
            z* = 23 ¦ value<23>
            pivot:⏎tableau:⏎x: ¦ ''
            Pivot 2: x1, w1⏎Tableau #2:⏎1 2 ¦ pivot<x1, w1> tableau<1 2>
            pivot #2: x1, w1 #2 is next ¦ pivot<x1, w1>
            2nd pivot: x1, w1 ¦ pivot<x1, w1>
            status: no, x: (2, 3) ¦ status<no> x<(2, 3)>
            (a, b) = (3.5, 2) ¦ a<3.5> b<2>
            status? optimal⏎(x1, x2) = (2, 3) ¦ status<optimal> x<(x1, x2) = (2, 3)>
            x1: 2⏎x2: 3 ¦ x<x1: 2⏎x2: 3>
            lp:⏎xp - xm + yp <= 3 (hours of labour) ¦ lp<xp - xm + yp <= 3 (hours of labour)>
            lp:⏎none ¦ lp<none>
            a = 7/2, b = 2 ¦ a<7/2> b<2>
            status: optimal; x: (2, 3); value: 23 ¦ status<optimal> x<(2, 3)> value<23>
            x: x1 = 2, x2 = 3, z = 23 ¦ x<x1 = 2, x2 = 3> value<23>
            x:⏎x1 = 2⏎x2 = 3 ¦ x<x1 = 2⏎x2 = 3>
            x:⏎x = (2, 3) ¦ x<x = (2, 3)>
            status: optimal⏎x1 = 2, x2 = 3 ¦ status<optimal> x<x1 = 2, x2 = 3>
            tableau:⏎x1: 1 2⏎z: 3 4⏎z = 5 ¦ tableau<x1: 1 2⏎z: 3 4> value<5>
            lp:⏎min d⏎c1: a = 4 - d⏎a = 4 + d⏎a = 7/2 ¦ lp<min d⏎c1: a = 4 - d⏎a = 4 + d> a<7/2>
            lp:⏎min gap⏎subject to⏎gap >= a⏎a, b unrestricted ¦ lp<min gap⏎subject to⏎gap >= a⏎a, b unrestricted>
            """)
    void cutsEntries(String text, String expected) {
        assertThat(entries(text)).isEqualTo(expected);
        assertThat(answers(text).stray()).isEmpty();
    }

    @Test
    void aMisspeltKeyIsReadWithANote() {
        assertThat(entries("tablau:⏎1 2⏎vlaue: 3")).isEqualTo("tableau<1 2> value<3>");
        assertThat(answers("vlaue: 3").notes()).containsExactly(new Note(2, "`vlaue` was read as `value`."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            value: 23⏎Thanks for reading! ¦ value<23> ¦ 1
            value: 23⏎Ada ¦ value<23> ¦ 1
            I think the answer is 23⏎x: 2 ¦ x<2> ¦ 1
            tableau:⏎1 2⏎Now x1 can enter, with ratio 2⏎pivot: x1, w1 ¦ tableau<1 2> pivot<x1, w1> ¦ 1
            pivot: x1, w1⏎ratios: 5, 4, 8⏎tableau:⏎1 2 ¦ pivot<x1, w1> tableau<1 2> ¦ 1
            pivot: x1, w1⏎min(5/1, 8/2) = 4⏎tableau:⏎1 2 ¦ pivot<x1, w1> tableau<1 2> ¦ 1
            tableau:⏎R1 = R1 - R2⏎1 2 ¦ tableau<1 2> ¦ 1
            tableau:⏎1 2⏎scratch:⏎3 4 ¦ tableau<1 2> ¦ 2
            """)
    void reportsTextThatBelongsToNoEntry(String text, String expected, int strayLines) {
        assertThat(entries(text)).isEqualTo(expected);
        assertThat(answers(text).stray()).hasSize(strayLines);
    }
}

package pivotlab.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static final List<Key> KEYS = List.of(Key.line("x"));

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
}

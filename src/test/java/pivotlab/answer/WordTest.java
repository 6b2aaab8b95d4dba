package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.syntax.Passage;

class WordTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "yes, no row is left over | true",
                "yes: each determinant is 0, 1 or -1 | true",
                "no, since x or y must be fractional | false",
                "yes, colour by whether the distance is even or not. | true",
                "no. Actually no. | false"
            })
    void aReasonDoesNotChangeTheAnswer(String typed, boolean meant) {
        assertThat(Shapes.yesOrNo("perfect").read(Passage.of(typed))).isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no. Actually yes", "no (maybe yes)", "no, wait, yes", "yes (or no?)"})
    void bothAnswersAreNoAnswer(String typed) {
        assertThatThrownBy(() -> Shapes.yesOrNo("perfect").read(Passage.of(typed)))
                .hasMessageContaining("write `yes` or `no`");
    }
}

package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

class WorkedVectorTest {
    private static Vector read(String text) {
        return Numeral.values(Shapes.vector(Variable.numbered("x", 2)).read(Passage.of(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B^-1 b = (2, 3)",
                "xB = B^{-1} b = 2, 3",
                "c_B^T B^-1 = [2 3]",
                "-B^-1 a2 = (2, 3)",
                "b - A x = (2, 3)",
                "B^-1 b = [[1, 0], [0, 1]] (2, 3) = (2, 3)",
                "1/2 (4, 0) + 3/4 (0,4)",
                "(3, 5) - (1/2)(2, 4) = (2, 3)",
                "1 + 1 = 2, 6/2 = 3"
            })
    void aVectorMayFollowItsFormulaOrWorking(String text) {
        assertThat(read(text)).isEqualTo(Vector.of(Rational.of(2), Rational.of(3)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2x = (4, 6)",
                "-x = (2, 3)",
                "x/2 = (2, 3)",
                "x1 + x2 = 5",
                "2 = 3, 6/2 = 3",
                "B^-1 b = (2, 3) = (3, 2)"
            })
    void whatIsNotTheVectorIsRefused(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Unreadable.class);
    }
}

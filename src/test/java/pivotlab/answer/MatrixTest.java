package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.math.Matrix;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.testing.Given;

class MatrixTest {
    private static Matrix read(String text) {
        return Shapes.table(List.of(2), List.of(3))
                .read(Passage.of(text.replace("⏎", "\n")))
                .values();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 1/2 -2⏎0 3/2 4",
                "1 1/2 | -2⏎-----+---⏎0 1 1/2 | 4",
                "1, 1/2, -2⏎0, 3/2, 4",
                "1,1/2,-2,⏎0,3/2,4",
                "1;0,5;-2⏎0;1,5;4",
                "1\t0,5\t-2\t⏎0\t1 1/2\t4",
                "1 1 / 2 - 2⏎0 3 / 2 4",
                "[1 1/2 -2; 0 3/2 4]",
                "A = [1, .5, -2;⏎ 0, 1.5, 4];",
                "[1 1/2 -2]⏎[0 3/2 4]",
                "(1, 1/2, -2), (0, 3/2, 4)",
                "[[1, 1/2, -2], [0, 3/2, 4]]",
                "{{1, 1/2, -2}, {0, 3/2, 4}}",
                "[[ 1.   0.5 -2. ]⏎ [ 0.   1.5  4. ]]",
                "[[ 1.0e+00 5.0e-01⏎ -2.0e+00]⏎ [-0.0e+00 1.5e+00 4.0e+00]]",
                "np.array([[1, 0.5, -2],⏎ [0, 1.5, 4]], dtype=float)",
                "Matrix([⏎[1, Rational(1, 2), -2],⏎[0, Fraction(3, 2), 4]])",
                "1/2 * [2 1 -4; 0 3 8]",
                "[2 1 -4; 0 3 8] / 2",
                "\\frac{1}{2}\\begin{pmatrix} 2 & 1 & -4 \\\\ 0 & 3 & 8 \\end{pmatrix}",
                "$$⏎\\left[\\begin{array}{c|cc|c}⏎ & x_1 & x_2 & b \\\\ \\hline⏎"
                        + "x_1 & 1 & \\boxed{\\frac12} & -2 \\\\[2pt]⏎z & "
                        + "0 & \\tfrac{3}{2} & 4⏎\\end{array}\\right]⏎$$",
                "| basis | x1 | x2 | rhs |⏎|:--|--:|--:|--:|⏎| **x1** | 1 | ½ | −2 |⏎| z | 0 | 1 ½ | 4 |",
                "+----+-----+⏎| 1 1/2 | -2 |⏎| 0 3/2 | 4 |⏎+----+-----+",
                "┌───┬──┐⏎│ 1 ½ │ -2 │⏎├───┼──┤⏎│ 0 1½ │ 4 │⏎└───┴──┘",
                "⎡1 1/2 -2⎤⏎⎢ ⎥⏎⎣0 3/2 4⎦",
                "x1: 1 1/2 -2⏎-z: 0 3/2 4",
                "Row 1: 1 1/2 -2⏎Row 2: 0 3/2 4",
                "1 1/2 -2 | x1⏎0 3/2 4 | z",
                "1 [1/2] -2  <- pivot row⏎0 3/2 4  R2 - 3 R1",
                "1 1/2* -2⏎0 3/2 4",
                "1 1/2 = -2⏎0 3/2 = 4",
                "E2*E1 = [1 1/2 -2; 0 3/2 4]",
                "[1 0; 0 1] * A = [1 1/2 -2; 0 3/2 4]",
                "B^-1 = E2 E1 =⏎1 1/2 -2⏎0 3/2 4",
                "x1 x2 | rhs | ratio⏎1 1/2 | -2 | -⏎0 3/2 | 4 | 8/3",
                "x1 x2 rhs ratio⏎1 1/2 -2⏎0 3/2 4 8/3",
            })
    void readsEachWayOfWritingAMatrix(String text) {
        assertThat(read(text)).isEqualTo(Given.matrix("1 1/2 -2; 0 3/2 4"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            1 2 3⏎4 5 ¦ 2 ¦ in row 2, `4 5` has 2 entries
            1 2 3⏎4 O 6 ¦ 2 ¦ `O` is not a number
            1 2 3⏎4 5 6 7 ¦ 2 ¦ has 4 entries
            1 2 3 ¦ 1 ¦ it has 1 row of numbers
            [1 2 3; 4 5 6 ¦ 1 ¦ brackets do not match
            1 1/2 1 1/2⏎1 2 3 ¦ 1 ¦ could be
            """)
    void saysWhereAndWhyItCannotRead(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Unreadable.class, error -> assertThat(error.lineOr(0)).isEqualTo(line));
    }

    @Test
    void allRowsShareOneWidth() {
        assertThat(Shapes.table(List.of(2), List.of(3, 2))
                        .read(Passage.of("1 1/2 2\n3 4"))
                        .values())
                .isEqualTo(Given.matrix("3/2 2; 3 4"));
        assertThat(Shapes.table(List.of(2), List.of(3, 2))
                        .read(Passage.of("1 1/2 2\n3 1/4 4"))
                        .width())
                .isEqualTo(3);
    }
}

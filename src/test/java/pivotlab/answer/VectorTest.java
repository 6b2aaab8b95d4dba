package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.lp.Variable;
import pivotlab.math.Vector;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.testing.Given;

class VectorTest {
    private static Vector read(String text, int size) {
        return Numeral.values(Shapes.vector(Variable.numbered("x", size)).read(Passage.of(text.replace("⏎", "\n"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            (2, 3) ¦ 2 3
            (2,3) ¦ 2 3
            2 3 ¦ 2 3
            [2; 3] ¦ 2 3
            [[2], [3]] ¦ 2 3
            ⟨2, 3⟩ ¦ 2 3
            <2, 3> ¦ 2 3
            （2，3） ¦ 2 3
            (2, 3)^T ¦ 2 3
            (2, 3)ᵀ. ¦ 2 3
            [2 3]' ¦ 2 3
            2⏎3 ¦ 2 3
            2 and 3 ¦ 2 3
            np.array([2., 3.]) ¦ 2 3
            [2. 3.] ¦ 2 3
            c(2, 3) ¦ 2 3
            \\begin{pmatrix} 2 \\\\ 3 \\end{pmatrix} ¦ 2 3
            $\\left(\\frac{5}{3}, \\frac{2}{3}\\right)^\\top$ ¦ 5/3 2/3
            1/3 (5, 2) ¦ 5/3 2/3
            (5, 2)/3 ¦ 5/3 2/3
            x* = (2, 3) ¦ 2 3
            (x1, x2) = (2, 3) ¦ 2 3
            x1 = 2, x2 = 3 ¦ 2 3
            (x_2 = 3; x_1 = 2) ¦ 2 3
            x₁=2,x₂=3 ¦ 2 3
            x1 = 2,5, x2 = 1 1/2 ¦ 5/2 3/2
            x1 = 2 x2 = 3 ¦ 2 3
            X1: 2⏎X2: 3 ¦ 2 3
            x1* = 2 and x2* = 3. ¦ 2 3
            x3 = 0 (slack), x1 = 3 (tight), x2 = 1 ¦ 3 1 0
            x3 = 0 so x1 = 3, x2 = 1 ¦ 3 1 0
            x3 = 0 because w3 > 0⏎x1 = 3⏎x2 = 1 ¦ 3 1 0
            x1 = x3 = 0, x2 = 4 ¦ 0 4 0
            x2 = 4, all others 0 ¦ 0 4 0
            x1, x3 = 0, x2 = 4 ¦ 0 4 0
            (5/3, 2/3) ≈ (1.67, 0.67) ¦ 5/3 2/3
            1 1/2 ¦ 1 1/2
            1 1/2 3 ¦ 3/2 3
            (1 2/3, 2/3) ¦ 5/3 2/3
            2,1 1/2,3 ¦ 2 3/2 3
            2,5,1 ¦ 2 5 1
            (2,5; 1,5) ¦ 5/2 3/2
            (2,5, 1) ¦ 5/2 1
            2,5 1 ¦ 5/2 1
            (1 + 1, 6 / 2) ¦ 2 3
            1 - 2 ¦ 1 -2
            1 -2 ¦ 1 -2
            (2, 3) since w1 = w2 = 0 ¦ 2 3
            """)
    void readsEachWayOfWritingAVector(String text, String values) {
        assertThat(read(text, Given.vector(values).size())).isEqualTo(Given.vector(values));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            2,5,1 ¦ 2 ¦ could be (2.5, 1) or (2, 5.1)
            1 1/2 2 1/3 ¦ 3 ¦ could be (1 1/2, 2, 1/3) or (1, 1/2, 2 1/3)
            (2, 3, 4) ¦ 2 ¦ has 3 entries, but there should be 2
            (2, three) ¦ 2 ¦ `three` is not a number
            x1 = 2, x7 = 3 ¦ 2 ¦ `x7` is not a variable here
            x1 = 2, x1 = 3 ¦ 2 ¦ x1 is given twice
            (2, 3) or (3, 2) ¦ 2 ¦ a second answer
            (2, 3) (or maybe (0, 4)) ¦ 2 ¦ a second answer
            (2, 3) = (3, 2) ¦ 2 ¦ not equal
            """)
    void saysWhyItCannotRead(String text, int size, String cause) {
        assertThatThrownBy(() -> read(text, size))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(2, 1)",
                "(2, 1)^T",
                "(2, 0) + t(2, 1)",
                "x(t) = (2, 0) + t*(2, 1), t ≥ 0",
                "t (2, 1) for all t >= 0",
                "(2 + 2t, t)"
            })
    void readsADirection(String text) {
        assertThat(Numeral.values(Vectors.of(Variable.numbered("x", 2))
                        .orLine()
                        .shape()
                        .read(Passage.of(text))
                        .entries()))
                .isEqualTo(Given.vector("2 1"));
    }

    @Test
    void slacksMayFollowOrBeNamed() {
        Names names =
                Names.of(Stream.of("x1", "x2", "w1", "w2").map(Variable::new).toList());
        Shape<TypedVector> shape = Vectors.of(names, 2).shape();
        assertThat(shape.read(Passage.of("(2, 3), w = (0, 1)")).extras()).containsOnlyKeys(2, 3);
        assertThat(shape.read(Passage.of("2,3,0,1")).extras()).containsOnlyKeys(2, 3);
        assertThat(shape.read(Passage.of("x1 = 2, w2 = 1")).extras()).containsOnlyKeys(3);
        assertThat(Numeral.values(shape.read(Passage.of("(2,5; 1,5)")).entries()))
                .isEqualTo(Given.vector("5/2 3/2"));
        assertThatThrownBy(() -> shape.read(Passage.of("1 1/2 3 1/2"))).hasMessageContaining("could be");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, 2, 3",
                "{1,2,3}",
                "[1 2 3]",
                "1-3",
                "1..3",
                "points 1, 2 and 3.",
                "P1, P2, P3",
                "[1. 2. 3.]",
                "i = 1, 2, 3",
                "points #1, #2 and #3"
            })
    void readsWholeNumbers(String text) {
        assertThat(Indices.of("point", 12).list().read(Passage.of(text))).containsExactly(0, 1, 2);
    }
}

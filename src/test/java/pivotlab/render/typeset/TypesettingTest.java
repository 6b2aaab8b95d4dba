package pivotlab.render.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.lp.Expression;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.render.Output;
import pivotlab.syntax.Formula;
import pivotlab.syntax.Unreadable;
import pivotlab.testing.Given;

class TypesettingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            1 -1 0    ¦ 0  ¦ x_{1} - x_{2}
            -1 0 -3/2 ¦ 0  ¦ -x_{1} - \\frac{3}{2}x_{3}
            0 1 10    ¦ -4 ¦ -4 + x_{2} + 10x_{3}
            0 0 0     ¦ 0  ¦ 0
            """)
    void setsAnExpressionAsATextbookWould(String coefficients, String constant, String formula) {
        assertThat(Tex.of(
                        new Expression(Variable.numbered("x", 3), Given.vector(coefficients), Given.number(constant))))
                .isEqualTo(formula);
    }

    @Test
    void alignsTheSignsOfAProgram() {
        LinearProgram program = Given.program("max 4x1 - x2 + 8; -x1 + 12x2 <= 5; x2 >= -10; x1 >= 0");
        assertThat(GridMarkup.text(Grids.program(program, "max", "st")).lines())
                .containsExactly(
                        "max 4 x1 -    x2  +   8",
                        "st   -x1 + 12 x2 <=   5",
                        "              x2 >= -10",
                        "              x1 >=   0",
                        "              x2   free");
    }

    @Test
    void oneWordingServesEveryOutput() {
        String wording = "**Half** of $x_1 \\le -\\frac{1}{2}$ is <50%.";
        assertThat(new Wording(Output.LATEX).set(wording))
                .isEqualTo("\\textbf{Half} of $x_1 \\le -\\frac{1}{2}$ is \\textless{}50\\%.");
        assertThat(new Wording(Output.TEXT).set(wording).replace(TextLayout.TIE, ' '))
                .isEqualTo("Half of x1 <= -1/2 is <50%.");
        assertThat(new Wording(Output.HTML).set(wording))
                .contains(
                        "<strong>Half</strong>",
                        "<msub><mi>x</mi><mn>1</mn></msub><mo>&#8804;</mo>",
                        "<mfrac><mn>1</mn><mn>2</mn></mfrac>",
                        "&lt;50%.");
    }

    @Test
    void aRatioOfFractionsHasBracketsInText() {
        assertThat(Formula.parse("\\frac{1}{2} \\div \\frac{3}{4} = \\frac{2}{3}")
                        .text())
                .isEqualTo("(1/2) / (3/4) = 2/3");
    }

    @Test
    void refusesAFormulaThatSomeOutputCannotSet() {
        assertThatThrownBy(() -> Formula.parse("\\oint x"))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("`\\oint` is not known");
    }
}

package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;
import pivotlab.testing.Given;

class ProgramTest {
    private static LinearProgram read(String text) {
        return Given.program(text.replace("⏎", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max 4 x1 + 5 x2⏎x1 + 3/4 x2 <= 5⏎x1 - x2 <= 8⏎x1, x2 >= 0",
                "Maximize z = 4x1+5x2⏎Subject to:⏎x1+3/4x2<=5⏎x1-x2=<8⏎x1>=0⏎x2=>0",
                "maximise: 5*x_2 + 4·x_{1} s.t. x₁ + (3/4)x₂ ≤ 5, x1 ≤ 8 + X2, 0 ≤ x1, x2",
                "max 4x1 + 5x2 such that 5 >= x1 + 3x2/4 and x1 - x2 <= 8, where x >= 0",
                "max⏎ 4x1⏎ + 5x2⏎st⏎ c1: x1 + 0,75 x2⏎ <= 5⏎ c2: x1 -⏎ x2 <= 8⏎ all variables nonnegative⏎end",
                "max 4(x1 + x2) + x2;⏎x1 + .75x2 - 5 <= 0  (1)⏎x1 + -x2 <= 8  (2)⏎x_i >= 0 for all i",
                "max 4x1 + 5x2⏎(1) x1 + 3/4 x2 <= 5⏎(2) x1 - x2 <= 8⏎(3) x1, x2 >= 0",
                "max_{x1, x2} 4x1 + 5x2⏎1. x1 + 3/4 x2 < = 5 (machine hours)⏎2. x1 - x2 <= 8⏎• x >= 0",
                "max 4x1 + 5x2⏎- x1 + 3/4 x2 <= 5⏎- x1 - x2 <= 8⏎- x1, x2 >= 0",
                "objective: max 4x1 + 5x2⏎constraints:⏎-5 + x1 + 3/4 x2 <= 0⏎x1 - x2 <= 8⏎x >= 0",
                "max 4x1 + 5x2⏎1) x1 + ¾x2 <= 5⏎2) x1 − x2 <= 8⏎x1, ..., x2 ≥ 0.",
                "max 4x1 + 5x2⏎- x1 * -1 + 75e-2 x2 <= 5⏎x1 - x2 <= 8⏎x_j >= 0, j = 1, 2",
                "\\begin{aligned}⏎\\max\\quad & 4x_1 + 5x_2 "
                        + "\\\\⏎\\text{s.t.}\\quad & x_1 + \\frac{3}{4}x_2 \\le 5 \\\\⏎"
                        + "& x_1 - x_2 \\leq 8 \\\\⏎& x_1, x_2 \\geq 0⏎\\end{aligned}",
                "\\begin{array}{ll} \\text{maximize} & 4x_1+5x_2 \\\\ "
                        + "\\text{subject to} & x_1+\\tfrac34 x_2 \\le 5 \\\\"
                        + " & x_1-x_2 \\le 8 \\\\ & x_1,x_2 \\ge 0 \\end{array}",
            })
    void readsEachWayOfWritingAProgram(String text) {
        assertThat(read(text)).isEqualTo(Given.standard("4 5", "1 3/4; 1 -1", "5 8"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r_i <= d for all i | r1 <= d; r2 <= d; r3 <= d",
                "2r_i <= d, i = 1, 3 | 2r1 <= d; 2r3 <= d",
                "-d <= r_i <= d, i = 1,...,3 | -d <= r1 <= d; -d <= r2 <= d; -d <= r3 <= d",
                "ri <= e_i; e1 + e2 + e3 <= d; e_i >= 0 | r1 <= e1; r2 <= e2; r3 <= e3; e1 + e2 + e3 <= d; e >= 0",
                "d >= +-(r1 - 4) | d >= r1 - 4; d >= 4 - r1",
                "d ± r1 >= 1 | d + r1 >= 1; d - r1 >= 1",
                "r_i <= d, -r_i <= d for i = 1, 2 | -d <= r1 <= d; -d <= r2 <= d",
                "d <= 9, r_i <= d, i = 1, 2 | d <= 9; r1 <= d; r2 <= d",
                "-d <= r1, r2, r3 <= d, d <= 9 | -d <= r1 <= d; -d <= r2 <= d; -d <= r3 <= d; d <= 9",
                "d +-r1 >= 1 | d - r1 >= 1",
                "0 <= r1, r2 <= 60 | r1 <= 60; r2 <= 60; r1, r2 >= 0",
                "0 <= r1, r2 <= 0 | r1 >= 0; r2 <= 0",
            })
    void shorthandStandsForTheRowsThatItAbbreviates(String shorthand, String rows) {
        String start = "min d; r1 + r2 + r3 = 6; ";
        assertThat(read(start + shorthand).constraints())
                .containsExactlyInAnyOrderElementsOf(read(start + rows).constraints());
        assertThat(read(start + shorthand).signs()).isEqualTo(read(start + rows).signs());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min x_ij; x11 = 6",
                "min r1 + r2; r_i <= r_j",
                "min d; d = ±3",
                "min x1; 10 <= x1, x2 <= 30",
                "min x1; 0 <= x1, x2 <= 30, 0 <= x2"
            })
    void shorthandThatIsUnclearIsNotGuessedAt(String program) {
        assertThatThrownBy(() -> read(program)).isInstanceOf(Unreadable.class).hasMessageContaining("write");
    }

    @Test
    void aVariableWithNoStatedSignIsFree() {
        ProgramReader.Reading reading =
                ProgramReader.read(Passage.of("min a + b + c + d + f\nb free\nc <= 0\n0 <= d <= 4\nf >= -1"));
        assertThat(reading.program().signs())
                .containsExactly(Sign.FREE, Sign.FREE, Sign.NONPOSITIVE, Sign.NONNEGATIVE, Sign.FREE);
        assertThat(reading.program().rightSides()).isEqualTo(Given.vector("4 -1"));
        assertThat(reading.unstated()).containsExactly(new Variable("a"));
    }

    @Test
    void whereE1IsAVariableTwoE1IsNotTwenty() {
        assertThat(read("min 2e1 + 3e2; e1 + e2 >= 1").costs()).isEqualTo(Given.vector("2 3"));
        assertThat(read("min 2e1; 3e1 >= 1").costs()).isEqualTo(Given.vector("2"));
        assertThat(read("min 2e1 x; x >= 1e1").costs()).isEqualTo(Given.vector("20"));
        assertThat(read("min e; 2e-1 >= 0").rightSides()).isEqualTo(Given.vector("1"));
    }

    @Test
    void dotsStandForTheTermsBetween() {
        assertThat(read("min e1 + ... + e4").costs()).isEqualTo(Given.vector("1 1 1 1"));
        assertThatThrownBy(() -> read("min 2 e1 + ... + e4")).isInstanceOf(Unreadable.class);
    }

    @Test
    void aStudentsDashesThatCouldBeBulletsGoToReview() {
        Passage dashed = Passage.of("min d\n- a + d >= 4\n- a - d <= 4");
        assertThatThrownBy(() -> ProgramReader.readAnswer(dashed, List.of(), Numeral::value))
                .hasMessageContaining("a bullet or a minus sign");
        assertThat(ProgramReader.read(dashed).program().column(1)).isEqualTo(Given.vector("-1 -1"));
    }

    @Test
    void aNameThatStartsLikeAKeywordIsAVariable() {
        assertThat(read("max mint + maxi; mint + 2 maxi <= 4; maxi - mint <= 1; steel <= 2")
                        .variables())
                .extracting(Variable::name)
                .containsExactly("mint", "maxi", "steel");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            max x⏎x y <= 3 ¦ 2 ¦ two variables are multiplied
            max x⏎x <= 3⏎x + 1 ¦ 3 ¦ neither an objective nor a constraint
            min d⏎|a - 4| <= d ¦ 2 ¦ absolute value
            max x⏎(2) x <= 6 ¦ 2 ¦ could be the line
            max x⏎min x ¦ 2 ¦ second objective
            max x⏎x integer ¦ 2 ¦ not linear programming
            max x⏎x >= 0⏎x free ¦ 3 ¦ keep one
            x <= 3 ¦ 0 ¦ no objective
            """)
    void saysWhereAndWhyItCannotRead(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Unreadable.class, error -> assertThat(error.lineOr(0)).isEqualTo(line));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-z =", "z' =", "w = -z =", "total cost =", "b^T y =", "(-z) =", "f(x1, x2) =", "the profit:"})
    void anObjectiveMayHaveAnyName(String name) {
        assertThat(read("max " + name + " 4x1 + 5x2")).isEqualTo(read("max 4x1 + 5x2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x1 <= 5 (cutting)⏎x2 <= 2x1 (c2)⏎x >= 0 (non-negativity)",
                "max demand: x1 <= 5⏎minimum mix: x2 <= 2x1⏎non-negativity: x1, x2 >= 0",
                "x1 <= 5 (1)⏎x2 <= 2x1 (2)⏎x >= 0 (3)"
            })
    void aLabelIsNoPartOfItsRow(String rows) {
        assertThat(read("max x1 + x2⏎" + rows)).isEqualTo(Given.standard("1 1", "1 0; -2 1", "5 0"));
    }

    @ParameterizedTest
    @CsvSource({"x1 <= 5 (14), 5*14", "x1 <= 2 (x2), 2*x2", "x1 <= 5 (1)⏎x2 <= 5 (14), 5*1", "x1 <= x2 (3), x2*3"})
    void aBracketThatCouldBeAFactorIsNotDropped(String rows, String product) {
        assertThatThrownBy(() -> read("max x1 + x2⏎" + rows))
                .hasMessageContaining(product)
                .hasMessageContaining("label");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            xij >= 0 ¦ x11, x12, x21 >= 0
            x_ij >= 0 for all i, j ¦ x11, x12, x21 >= 0
            all xij ≥ 0, i = 1,2; j = 1,2 ¦ x11, x12, x21 >= 0
            x_(i j) >= 0   ¦ x11, x12, x21 >= 0
            x_{i,j} >= 0 for all (i, j) ¦ x11, x12, x21 >= 0
            x_{1,1}, x_{2,1} >= 0 ¦ x11, x21 >= 0
            0 <= x_ij <= 1 ¦ x11, x12, x21 >= 0; x11, x12, x21 <= 1
            x_ij >= 0 for all i, j; 2x11 <= 3 ¦ x11, x12, x21 >= 0; 2x11 <= 3
            """)
    void lettersForSubscriptsMeanTheWholeFamily(String general, String spelledOut) {
        String objective = "max x11 + x12 + x21⏎";
        assertThat(read(objective + general)).isEqualTo(read(objective + spelledOut));
    }

    @Test
    void anIndexHeldAtOneValueIsNotTakenForTheWholeFamily() {
        assertThat(read("max x11 + x12 + x21⏎x_ij >= 0, i = 1, j = 1, 2").signs())
                .containsExactly(Sign.NONNEGATIVE, Sign.NONNEGATIVE, Sign.FREE);
    }

    @Test
    void aListOfIndicesMeansThoseAlone() {
        assertThat(read("max x1 + x2 + x3⏎x_j >= 0, j = 1, 2").signs())
                .containsExactly(Sign.NONNEGATIVE, Sign.NONNEGATIVE, Sign.FREE);
        assertThat(read("max x1 + x2 + x3⏎x_j <= 0 for j = 2, ..., 3").signs())
                .containsExactly(Sign.FREE, Sign.NONPOSITIVE, Sign.NONPOSITIVE);
    }
}

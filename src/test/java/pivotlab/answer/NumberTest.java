package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.testing.Given;

class NumberTest {
    private static Numeral read(String text) {
        return Shapes.number().read(Passage.of(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            -14/6 ¦ -7/3
            68 + 2*11/4 = 72.5 ¦ 145/2
            3 * 0.333 = 2 ¦ 2
            sqrt(9/4) ¦ 3/2
            $\\sqrt{16}$ ¦ 4
            √25 ¦ 5
            sqrt(2) ¦ 1414213562373/1000000000000
            7 / 3 ¦ 7/3
            7/-3 ¦ -7/3
            - 7/3 ¦ -7/3
            +23 ¦ 23
            23.0 ¦ 23
            .5 ¦ 1/2
            -,5 ¦ -1/2
            2,5 ¦ 5/2
            2,25. ¦ 9/4
            1,000,000 ¦ 1000000
            1,234.5 ¦ 2469/2
            2 1/3 ¦ 7/3
            -2 1/3 ¦ -7/3
            2 and 1/3 ¦ 7/3
            2⅓ ¦ 7/3
            -2 ⅓ ¦ -7/3
            ⁷⁄₃ ¦ 7/3
            2¹⁄₃ ¦ 7/3
            7⁄3 ¦ 7/3
            7÷3 ¦ 7/3
            2⌟1⌟3 ¦ 7/3
            2.3e1 ¦ 23
            25E-1 ¦ 5/2
            2.3ᴇ1 ¦ 23
            2.3 × 10¹ ¦ 23
            2.3 x 10^1 ¦ 23
            2.3*10^{1} ¦ 23
            5*10^-1 ¦ 1/2
            2**3 ¦ 8
            -2^2 ¦ -4
            4*2 + 5·3 ¦ 23
            4(2) + 5(3) ¦ 23
            (46)/(2) ¦ 23
            \\frac{7}{3} ¦ 7/3
            $-\\dfrac{7}{3}$ ¦ -7/3
            \\frac{-7}{3} ¦ -7/3
            \\tfrac73 ¦ 7/3
            2\\frac{1}{3} ¦ 7/3
            2 \\frac{1}{3} ¦ 7/3
            \\frac{\\frac{7}{2}}{\\frac{3}{2}} ¦ 7/3
            \\(\\boxed{23}\\) ¦ 23
            2.(3) ¦ 7/3
            2.\\overline{3} ¦ 7/3
            2.3̅ ¦ 7/3
            −7/3 ¦ -7/3
            –7/3 ¦ -7/3
            ⁻7/3 ¦ -7/3
            （－７／３） ¦ -7/3
            ٢٣ ¦ 23
            𝟐𝟑 ¦ 23
            2\u200B3 ¦ 23
            **23** ¦ 23
            `23` ¦ 23
            “23” ¦ 23
            25% ¦ 1/4
            Fraction(7, 3) ¦ 7/3
            np.float64(2.5) ¦ 5/2
            23 dollars, at (2, 3) ¦ 23
            z* = 23. ¦ 23
            max z = 4*2 + 5*3 = 23 ¦ 23
            z = 4 x1 + 5 x2 = 23 ¦ 23
            7/3 ≈ 2.33 ¦ 7/3
            7/3 (2.33) ¦ 7/3
            23 (optimal) ¦ 23
            4 - 27/4 = -11/4 < 0 ¦ -11/4
            7 pivots ¦ 7
            |f| = 11 ¦ 11
            3 * 0.333 = 1 ¦ 1
            0.125 * 3 = 0.38 ¦ 3/8
            23 at (2, 3) ¦ 23
            the optimal value is 23 ¦ 23
            """)
    void readsEachWayOfWritingANumber(String text, String value) {
        assertThat(read(text).value()).isEqualTo(Given.number(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            1/0 ¦ divides by zero
            46//2 ¦ out of place
            23 24 ¦ a second answer
            2 7/3 ¦ a second answer
            23 or 24 ¦ a second answer
            23 (or 20) ¦ a second answer
            34/11, rounded down to 3 ¦ a second answer
            34/11, which becomes 3 ¦ a second answer
            34/11, in whole numbers 3 ¦ a second answer
            23 = 24 ¦ could be 23 or 24
            11/4 < 0 ¦ is not true
            23 = 4*2 + 5*4 ¦ not equal
            sqrt(-4) ¦ not negative
            2,5,1 ¦ is a list
            1.2.3 ¦ a sign is missing
            (23 ¦ is missing
            23 + ¦ stops short
            2O ¦ not a number
            -z = -23 ¦ not `z` itself
            1e101 ¦ exponent
            9^99^9 ¦ out of place
            (9^99)^99 ¦ 600 digits
            """)
    void saysWhyItCannotRead(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Unreadable.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            0.667 ¦ 2/3 ¦ true
            0.666 ¦ 2/3 ¦ true
            -0,667 ¦ -2/3 ¦ true
            0.6666667 ¦ 2/3 ¦ true
            6.67e-1 ¦ 2/3 ¦ true
            0.6... ¦ 2/3 ¦ true
            0.16… ¦ 1/6 ¦ true
            0.063 ¦ 1/16 ¦ true
            0.67 ¦ 2/3 ¦ false
            0.668 ¦ 2/3 ¦ false
            0.6670 ¦ 2/3 ¦ false
            0.999 ¦ 1 ¦ false
            667/1000 ¦ 2/3 ¦ false
            """)
    void aDecimalWithThreePlacesStandsForWhatItRoundsOrTruncates(String text, String truth, boolean accepted) {
        assertThat(Decimals.USUAL.accepts(read(text), Given.number(truth))).isEqualTo(accepted);
    }

    @Test
    void theConfigMayAskForOtherPlacesOrNone() {
        assertThat(new Decimals(2).accepts(read("0.67"), Rational.of(2, 3))).isTrue();
        assertThat(Decimals.EXACT.accepts(read("0.66666667"), Rational.of(2, 3)))
                .isFalse();
        assertThat(Decimals.EXACT.accepts(read("0.666..."), Rational.of(2, 3))).isTrue();
        assertThat(Decimals.EXACT.accepts(read("0.5"), Rational.HALF)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.667, 2/3", "0.143, 1/7", "-2.333, -7/3", "0.125, 1/8", "0.67, 67/100", "3.000, 3"})
    void findsTheSimplestFractionThatADecimalStandsFor(String text, String simplest) {
        assertThat(Decimals.USUAL.simplest(read(text))).isEqualTo(Given.number(simplest));
    }

    @ParameterizedTest
    @ValueSource(strings = {"48.331", "48.333", "145/3"})
    void workingWithRoundedNumbersChangesNothing(String result) {
        assertThat(read("5*8.333 + 2*3.333 = " + result)).isEqualTo(read(result));
    }
}

package pivotlab.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.testing.Given;

class RationalTest {
    @Provide
    Arbitrary<BigFraction> fractions() {
        Arbitrary<BigInteger> nearEdge = Combinators.combine(
                        Arbitraries.of(0, 15, 30, 31, 32, 61, 62, 63, 64),
                        Arbitraries.integers().between(-2, 2),
                        Arbitraries.of(1, -1))
                .as((bits, offset, sign) -> BigInteger.ONE
                        .shiftLeft(bits)
                        .add(BigInteger.valueOf(offset))
                        .multiply(BigInteger.valueOf(sign)));
        Arbitrary<BigInteger> part = Arbitraries.oneOf(
                nearEdge,
                Arbitraries.longs().map(BigInteger::valueOf),
                Arbitraries.integers().between(-30, 30).map(BigInteger::valueOf));
        return Combinators.combine(part, part.filter(number -> number.signum() != 0))
                .as(BigFraction::new);
    }

    @Property(seed = "1", tries = 5_000)
    void agreesWithBigFraction(@ForAll("fractions") BigFraction left, @ForAll("fractions") BigFraction right) {
        assertSame(of(left).add(of(right)), left.add(right));
        assertSame(of(left).subtract(of(right)), left.subtract(right));
        assertSame(of(left).multiply(of(right)), left.multiply(right));
        assertSame(of(left).addProduct(of(right), of(left)), left.add(right.multiply(left)));
        assertSame(of(left).negate(), left.negate());
        assertSame(of(left).abs(), left.abs());
        assertThat(Integer.signum(of(left).compareTo(of(right))))
                .isEqualTo(left.subtract(right).getNumerator().signum());
        if (right.getNumerator().signum() != 0) {
            assertSame(of(left).divide(of(right)), left.divide(right));
        }
    }

    @Property(seed = "2")
    void aValueIsEqualToItselfHoweverItWasReached(
            @ForAll("fractions") BigFraction value, @ForAll("fractions") BigFraction detour) {
        Rational back = of(value).add(of(detour)).subtract(of(detour));
        assertThat(back).isEqualTo(of(value)).hasSameHashCodeAs(of(value));
    }

    @Test
    void theSmallestLongCanBeNegated() {
        assertThat(Rational.of(Long.MIN_VALUE).negate()).hasToString("9223372036854775808");
        assertThat(Rational.of(2, Long.MIN_VALUE)).hasToString("-1/4611686018427387904");
    }

    @Test
    void dividingByZeroFails() {
        assertThatThrownBy(() -> Rational.ONE.divide(Rational.ZERO)).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @CsvSource({"666/1000, 667/1000, 2/3", "-1/2, 1/3, 0", "1/3, 1/2, 2/5", "2, 3, 5/2", "-334/1000, -333/1000, -1/3"})
    void findsTheSimplestFractionInAnInterval(String low, String high, String simplest) {
        assertThat(Rational.simplestBetween(Given.number(low), Given.number(high)))
                .hasToString(simplest);
    }

    private static Rational of(BigFraction fraction) {
        BigInteger top = fraction.getNumerator();
        BigInteger bottom = fraction.getDenominator();
        return top.bitLength() < 64 && bottom.bitLength() < 64
                ? Rational.of(top.longValue(), bottom.longValue())
                : Rational.of(top, bottom);
    }

    private static void assertSame(Rational actual, BigFraction expected) {
        assertThat(List.of(actual.numerator(), actual.denominator()))
                .containsExactly(expected.getNumerator(), expected.getDenominator());
    }
}

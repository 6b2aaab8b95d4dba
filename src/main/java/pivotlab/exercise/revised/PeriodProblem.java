package pivotlab.exercise.revised;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;

/**
 * The period s that minimises the average cost {@code factorise} m^alpha / s + {@code update} m s of an iteration.
 *
 * @param coefficient the square root of factorise / update
 * @param power m to the power (alpha - 1) / 2
 */
record PeriodProblem(int m, Rational alpha, int factorise, int update, Rational coefficient, Rational power)
        implements Problem {
    static final int LARGEST = 1_000_000;
    private static final int EXPONENT_BITS = 6;
    static final Key COEFFICIENT = Key.line("coefficient", "k");
    static final Key EXPONENT = Key.line("exponent", "e", "power");
    static final Key PERIOD = Key.line("period", "s");
    static final Key COST = Key.line("cost", "average cost", "least cost");

    record Statement(Task task, Rational m, Rational alpha, Rational factorise, Rational update) {}

    /** The square of the period is {@code ratio} m^{@code twice}. */
    record Solution(
            Rational ratio, Rational twice, Rational coefficient, Rational exponent, Rational period, Rational cost) {}

    static PeriodProblem read(Section given) {
        int m = given.get("m", "400").integer(2, LARGEST);
        Rational alpha = readAlpha(given.get("alpha", "2"));
        int factorise = given.integer("factorise", 1, 1, LARGEST);
        int update = given.integer("update", 1, 1, LARGEST);
        Rational product = power(factorise * (long) update, Rational.HALF)
                .orElseThrow(() -> given.error(
                        "factorise", "the period is irrational; make factorise / update the square of a fraction"));
        Rational exponent = exponent(alpha);
        Rational power = power(m, exponent)
                .orElseThrow(() -> given.error(
                        "m", "the period is irrational; make m a whole number to the power " + exponent.denominator()));
        return new PeriodProblem(m, alpha, factorise, update, product.divide(Rational.of(update)), power);
    }

    static Rational readAlpha(Field field) {
        Rational alpha = field.number();
        if (!Rational.ONE.isLessThan(alpha) || Rational.of(4).isLessThan(alpha) || !alpha.hasDenominatorAtMost(10)) {
            throw field.error("give an `alpha` above 1 and at most 4, with a denominator of at most 10, such as 5/2");
        }
        return alpha;
    }

    static Rational exponent(Rational alpha) {
        return alpha.subtract(Rational.ONE).multiply(Rational.HALF);
    }

    /** A whole number to a small power, if that is rational. */
    static Optional<Rational> power(long base, Rational exponent) {
        if (exponent.bitLength() > EXPONENT_BITS) {
            return Optional.empty();
        }
        int degree = exponent.denominator().intValueExact();
        BigInteger target = BigInteger.valueOf(base);
        BigInteger root = wholeRoot(target, degree);
        if (!root.pow(degree).equals(target)) {
            return Optional.empty();
        }
        Rational size = Rational.of(root.pow(exponent.numerator().abs().intValueExact()), BigInteger.ONE);
        return Optional.of(exponent.signum() < 0 ? size.reciprocal() : size);
    }

    static BigInteger wholeRoot(BigInteger number, int degree) {
        BigInteger root = BigInteger.ZERO;
        for (int bit = number.bitLength() / degree; bit >= 0; bit--) {
            if (root.setBit(bit).pow(degree).compareTo(number) <= 0) {
                root = root.setBit(bit);
            }
        }
        return root;
    }

    @Override
    public Node.Mapping options() {
        return Task.PERIOD.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return Node.mapping()
                .with("m", Node.of(m))
                .with("alpha", Node.of(alpha))
                .with("factorise", Node.of(factorise))
                .with("update", Node.of(update));
    }

    @Override
    public List<Slot<?>> slots() {
        return Stream.of(COEFFICIENT, EXPONENT, PERIOD, COST)
                .<Slot<?>>map(Slot::number)
                .toList();
    }

    @Override
    public Statement statement() {
        return new Statement(Task.PERIOD, Rational.of(m), alpha, Rational.of(factorise), Rational.of(update));
    }

    @Override
    public Solution solution() {
        Rational period = coefficient.multiply(power);
        return new Solution(
                Rational.of(factorise, update),
                alpha.subtract(Rational.ONE),
                coefficient,
                exponent(alpha),
                period,
                costAt(period));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        Solution key = solution();
        return List.of(
                ModelEntry.of(COEFFICIENT, coefficient),
                ModelEntry.of(EXPONENT, key.exponent()),
                ModelEntry.of(PERIOD, key.period()),
                ModelEntry.of(COST, key.cost()));
    }

    @Override
    public Marks mark(Marking marking) {
        return new PeriodMarker(this, solution(), marking).mark();
    }

    /** Whether a number is 1, or can be read in the statement. */
    boolean isStated(Rational number) {
        return List.of(Rational.ONE, Rational.of(m), alpha, Rational.of(factorise), Rational.of(update))
                .contains(number);
    }

    /** The whole part of k m^e, if that is at least 1. */
    Optional<Rational> wholePeriod(Rational k, Rational e) {
        if (k.signum() <= 0 || e.signum() <= 0 || e.bitLength() > EXPONENT_BITS) {
            return Optional.empty();
        }
        int degree = e.denominator().intValueExact();
        BigInteger raised = BigInteger.valueOf(m)
                .pow(e.numerator().intValueExact())
                .multiply(k.numerator().pow(degree))
                .divide(k.denominator().pow(degree));
        return Optional.of(Rational.of(wholeRoot(raised, degree), BigInteger.ONE))
                .filter(whole -> !whole.isZero());
    }

    Rational costAt(Rational period) {
        Rational factorising = Rational.of(factorise * (long) m).multiply(power).multiply(power);
        return factorising.divide(period).add(updatingAt(period));
    }

    /** The second term of the cost. */
    Rational updatingAt(Rational period) {
        return Rational.of(update * (long) m).multiply(period);
    }
}

package pivotlab.exercise.revised;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/**
 * Draws costs whose best period is a whole number, and whose answers cannot be read in the statement.
 *
 * @param mustBeLinear whether the spec leaves only the alpha that makes the exponent 1
 */
record PeriodGenerator(List<Rational> alphas, Range sizes, boolean mustBeLinear) implements Generator {
    private static final List<Rational> USUAL_ALPHAS =
            List.of(Rational.of(3, 2), Rational.of(5, 3), Rational.of(7, 3), Rational.of(5, 2), Rational.of(8, 3));
    private static final Range COEFFICIENTS = new Range(4, 12);
    private static final Range UPDATES = new Range(2, 5);

    static PeriodGenerator read(Section random) {
        List<Rational> alphas = USUAL_ALPHAS;
        Optional<Field> field = random.find("alpha");
        if (field.isPresent()) {
            alphas = field.get().node() instanceof Node.Sequence
                    ? field.get().list().stream().map(PeriodProblem::readAlpha).toList()
                    : List.of(PeriodProblem.readAlpha(field.get()));
        }
        if (alphas.isEmpty()) {
            throw random.error("alpha", "`alpha` is empty; give a number, or a list such as [2, 5/2]");
        }
        Range sizes = random.range("m", new Range(16, 5_000), 2, PeriodProblem.LARGEST);
        boolean mustBeLinear = alphas.stream()
                .map(PeriodProblem::exponent)
                .allMatch(exponent -> exponent.equals(Rational.ONE)
                        || !hasPowerIn(sizes, exponent.denominator().intValueExact()));
        return new PeriodGenerator(alphas, sizes, mustBeLinear);
    }

    private static boolean hasPowerIn(Range sizes, int degree) {
        BigInteger largest = PeriodProblem.wholeRoot(BigInteger.valueOf(sizes.high()), degree)
                .pow(degree);
        return sizes.contains(largest.intValueExact());
    }

    @Override
    public Draw draw(Dice dice) {
        Rational alpha = dice.pick(alphas);
        Rational exponent = PeriodProblem.exponent(alpha);
        int degree = exponent.denominator().intValueExact();
        // m is a whole number to this degree, whose root has at most this many bits.
        int bits = (BigInteger.valueOf(sizes.high()).bitLength() + degree - 1) / degree;
        BigInteger m = BigInteger.valueOf(degree == 1 ? dice.in(sizes) : dice.between(2, 1 << bits))
                .pow(degree);
        if (m.bitLength() >= Integer.SIZE || !sizes.contains(m.intValueExact())) {
            return new Draw.Rejected("m", "no size in range that makes the period rational");
        }
        int k = dice.in(COEFFICIENTS);
        int update = dice.in(UPDATES);
        Rational power = PeriodProblem.power(m.longValueExact(), exponent).orElseThrow();
        PeriodProblem problem =
                new PeriodProblem(m.intValueExact(), alpha, k * k * update, update, Rational.of(k), power);
        return canBeGuessed(problem)
                ? new Draw.Rejected("alpha", "an answer that is 1 or a number in the statement")
                : new Draw.Accepted(problem);
    }

    private boolean canBeGuessed(PeriodProblem problem) {
        PeriodProblem.Solution key = problem.solution();
        Rational top = Rational.of(problem.alpha().numerator(), BigInteger.ONE);
        Rational bottom = Rational.of(problem.alpha().denominator(), BigInteger.ONE);
        return (key.exponent().equals(Rational.ONE) && !mustBeLinear)
                || Stream.of(key.coefficient(), key.period(), key.cost())
                        .anyMatch(answer -> problem.isStated(answer) || answer.equals(top) || answer.equals(bottom));
    }
}

package pivotlab.exercise.convexity;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Variable;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Marks the squared distances, and the weights that they give. */
final class RootsMarker {
    static final Mistake NOT_INVERTED = new Mistake("not-inverted");
    static final Mistake NOT_SQUARED = new Mistake("not-squared");
    static final Mistake I_SQUARED = new Mistake("i-squared");

    private static final Fault UNSQUARED = Fault.of(NOT_SQUARED, "convexity.not-squared");

    private static final int PLACES_COMPARED = 6;
    private static final BigInteger ROOT_SCALE = BigInteger.TEN.pow(2 * PLACES_COMPARED);

    private final RootsProblem problem;
    private final Marking marking;
    private final PointNumbers numbers;

    /** The distances themselves, to twelve places. They only serve to name a mistake. */
    private final Vector unsquared;

    RootsMarker(RootsProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        numbers = new PointNumbers(problem.roots());
        unsquared = new Vector(problem.distances().entries().stream()
                .map(RootsMarker::squareRoot)
                .toList());
    }

    Marks mark() {
        Checked<Vector> distances = markDistances();
        return Combination.marks(distances, markWeights(distances));
    }

    private Checked<Vector> markDistances() {
        Optional<Answer<List<Numeral>>> answer = marking.single(numbers.distances());
        Vector critical = problem.critical();
        return marking.check()
                .vector(answer, Variable.numbered("z", problem.roots().count()))
                .is(problem.distances())
                .slipIf(UNSQUARED, any -> isRoughly(answer, unsquared))
                .slip(Fault.of(I_SQUARED, "convexity.i-squared"), forEachRoot(root -> {
                    Vector gap = critical.subtract(root);
                    return gap.dot(gap.with(1, gap.get(1).negate()));
                }))
                .slip(
                        Fault.of(Mistake.SIGN, "convexity.root-added"),
                        forEachRoot(root -> critical.add(root).dot(critical.add(root))))
                .otherwise(Mistake.ARITHMETIC)
                .hint(Message.of("convexity.distance-hint"))
                .praise(Message.of("convexity.distances"))
                .mark();
    }

    private Checked<Vector> markWeights(Checked<Vector> distances) {
        Optional<Answer<List<Numeral>>> answer = marking.single(numbers.weights());
        Vector own = distances.own().filter(RootsMarker::canBeInverted).orElse(problem.distances());
        Check<Vector> check = new Combination(problem.roots(), problem.critical())
                .check(marking, answer, problem.weights())
                .slipIf(UNSQUARED, any -> isRoughly(answer, RootsProblem.inverseShares(unsquared)))
                .wrongMethod(
                        Fault.of(NOT_INVERTED, "convexity.not-inverted"),
                        own.scale(own.sum().reciprocal()))
                .praise(Message.of("convexity.combination"));
        if (!own.equals(problem.distances())) {
            check.carried(RootsProblem.inverseShares(own));
        }
        if (distances.shows(NOT_SQUARED)) {
            // Weights from square roots cannot be exact, so their rounding is no second mistake.
            check.carriedIf(any -> isRoughly(answer, RootsProblem.inverseShares(unsquared)));
        }
        return check.mark();
    }

    private static boolean canBeInverted(Vector distances) {
        return distances.countNonzero() == distances.size()
                && !distances.sum().isZero()
                && !RootsProblem.reciprocals(distances).sum().isZero();
    }

    private Vector forEachRoot(Function<Vector, Rational> value) {
        return new Vector(problem.roots().all().stream().map(value).toList());
    }

    /** A multiple of a square root is read as a long fraction, so only the first places of any number count. */
    private static boolean isRoughly(Optional<Answer<List<Numeral>>> answer, Vector values) {
        List<Numeral> typed = answer.orElseThrow().value();
        return IntStream.range(0, values.size()).allMatch(k -> {
            Numeral numeral = typed.get(k);
            int places = numeral.places() == 0 ? PLACES_COMPARED : Math.min(numeral.places(), PLACES_COMPARED);
            return Decimals.isRough(new Numeral(numeral.value(), places, numeral.style()), values.get(k));
        });
    }

    private static Rational squareRoot(Rational number) {
        BigInteger scale = number.denominator().multiply(ROOT_SCALE);
        return Rational.of(
                number.numerator().multiply(scale).multiply(ROOT_SCALE).sqrt(), scale);
    }
}

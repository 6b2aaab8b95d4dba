package pivotlab.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Weights that must be nonnegative and add up to 1, such as a mixed strategy or a convex combination. */
public final class Mixtures {
    public static final Mistake NEGATIVE_WEIGHT = new Mistake("negative-weight");
    public static final Mistake WRONG_TOTAL = new Mistake("wrong-total");

    private Mixtures() {}

    public static boolean isMixture(Vector weights) {
        return weights.isNonnegative() && weights.sum().equals(Rational.ONE);
    }

    /** Whether all the weights that are not zero are equal, as in a pure strategy or an even split. */
    public static boolean isEven(Vector weights) {
        return weights.support().stream().map(weights::get).distinct().count() == 1;
    }

    /**
     * Tells a check what every mixture has in common. An even one is a guess.
     *
     * @param serves whether a proper mixture does what the problem asks
     * @param explanation what is wrong with a proper mixture that does not
     */
    public static Check<Vector> expect(
            Check<Vector> check, Predicate<Vector> serves, Function<Vector, Fault> explanation) {
        Predicate<Vector> right = weights -> isMixture(weights) && serves.test(weights);
        return check.validIf(right)
                .trivialIf(Mixtures::isEven)
                .nearIf(weights -> repaired(weights, right).isPresent())
                .explain(weights -> faultIn(weights).orElseGet(() -> explanation.apply(weights)));
    }

    /** The right answer that scaling the weights, or changing one of them, would give. */
    public static Optional<Vector> repaired(Vector weights, Predicate<Vector> right) {
        if (weights.support().size() < 2) {
            return Optional.empty();
        }
        List<Vector> candidates = new ArrayList<>();
        Rational total = weights.sum();
        if (!total.isZero()) {
            candidates.add(weights.scale(total.reciprocal()));
        }
        for (int i = 0; i < weights.size(); i++) {
            candidates.add(weights.with(i, weights.get(i).add(Rational.ONE).subtract(total)));
        }
        return candidates.stream().filter(right).findFirst();
    }

    /** Why the weights are no mixture, if they are not. */
    public static Optional<Fault> faultIn(Vector weights) {
        if (!weights.isNonnegative()) {
            return Optional.of(Fault.of(NEGATIVE_WEIGHT, "shared.negative-weight"));
        }
        return isMixture(weights)
                ? Optional.empty()
                : Optional.of(Fault.of(WRONG_TOTAL, "shared.wrong-total", weights.sum()));
    }
}

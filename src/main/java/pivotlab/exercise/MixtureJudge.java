package pivotlab.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/**
 * Judges weights that must be nonnegative and add up to 1, such as a mixed strategy or a convex combination.
 *
 * @param noun what the weights are called, in the plural
 * @param serves whether a proper mixture does what the problem asks
 * @param known right answers, which rounded decimals may stand for
 */
public record MixtureJudge(String noun, Predicate<Vector> serves, List<Vector> known, Decimals decimals) {
    public static final Mistake NEGATIVE_WEIGHT = new Mistake("negative-weight");
    public static final Mistake WRONG_TOTAL = new Mistake("wrong-total");

    public static boolean isMixture(Vector weights) {
        return weights.isNonnegative() && weights.sum().equals(Rational.ONE);
    }

    public boolean isRight(Vector weights) {
        return isMixture(weights) && serves.test(weights);
    }

    /** The weights that the student has in mind, with rounded decimals as the fractions behind them. */
    public Vector meant(List<Numeral> typed) {
        return decimals.find(typed, this::isRight, known)
                .or(() -> behindRounding(typed))
                .or(() -> decimals.find(typed, MixtureJudge::isMixture, List.of()))
                .orElseGet(() -> Vector.of(typed.size(), i -> decimals.simplest(typed.get(i))));
    }

    /**
     * Judges typed weights.
     *
     * @param praise the message if they are right
     * @param diagnosis judges a proper mixture that does not serve
     */
    public Judgement judge(List<Numeral> typed, String praise, Function<Vector, Judgement> diagnosis) {
        if (decimals.find(typed, this::isRight, known).isPresent()) {
            return Judgement.correct(praise);
        }
        if (behindRounding(typed).isPresent()) {
            return Judgement.rounded("The " + noun + " are", decimals);
        }
        Vector weights = meant(typed);
        return isMixture(weights) ? diagnosis.apply(weights) : judgeImproper(weights);
    }

    /** The right answer that scaling the weights, or changing one of them, would give. */
    public Optional<Vector> mended(Vector weights) {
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
        return candidates.stream().filter(this::isRight).findFirst();
    }

    private Optional<Vector> behindRounding(List<Numeral> typed) {
        for (Vector right : known) {
            boolean close =
                    IntStream.range(0, typed.size()).allMatch(i -> Decimals.isRough(typed.get(i), right.get(i)));
            if (close) {
                return Optional.of(right);
            }
        }
        return Decimals.ANY.find(typed, this::isRight, known);
    }

    private Judgement judgeImproper(Vector weights) {
        Mistake mistake = weights.isNonnegative() ? WRONG_TOTAL : NEGATIVE_WEIGHT;
        String message = weights.isNonnegative()
                ? "The " + noun + " must add up to 1, but these add up to " + weights.sum() + "."
                : "None of the " + noun + " may be negative.";
        return Judgement.fault(mended(weights).isPresent(), mistake, message);
    }

    /** Whether all the weights that are not zero are equal. */
    public static boolean isEven(Vector weights) {
        return weights.support().stream().map(weights::get).distinct().count() == 1;
    }
}

package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import pivotlab.marking.Fault;
import pivotlab.marking.Mixtures;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/**
 * Judges weights that must be nonnegative and add up to 1, such as a mixed strategy or a convex combination.
 *
 * @param noun what the weights are called, in the plural
 * @param serves whether a proper mixture does what the problem asks
 * @param known right answers, which rounded decimals may stand for
 *
 * @deprecated types are marked through {@code pivotlab.marking}
 */
@Deprecated
public record MixtureJudge(String noun, Predicate<Vector> serves, List<Vector> known, Decimals decimals) {
    public static final Mistake NEGATIVE_WEIGHT = Mixtures.NEGATIVE_WEIGHT;
    public static final Mistake WRONG_TOTAL = Mixtures.WRONG_TOTAL;

    public static boolean isMixture(Vector weights) {
        return Mixtures.isMixture(weights);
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
        return Mixtures.repaired(weights, this::isRight);
    }

    private Optional<Vector> behindRounding(List<Numeral> typed) {
        return WrittenNumbers.of(typed, decimals).findRoughly(this::isRight, known);
    }

    private Judgement judgeImproper(Vector weights) {
        Fault fault = Mixtures.faultIn(weights).orElseThrow();
        return mended(weights).isPresent() ? fault.asSlip() : Judgement.wrong(fault.mistake(), fault.message());
    }

    public static boolean isEven(Vector weights) {
        return Mixtures.isEven(weights);
    }
}

package pivotlab.exercise;

import java.util.List;
import pivotlab.marking.Price;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** The shares earned, each from 0 to 1, and the most that the problem may earn whatever the weights. */
public record Marks(Rational work, Rational conclusions, Rational ceiling) {

    public Marks(Rational work, Rational conclusions) {
        this(work, conclusions, Rational.ONE);
    }

    public static Rational mean(List<Rational> credits) {
        return new Vector(credits).sum().divide(Rational.of(credits.size()));
    }

    /**
     * For a yes or no that comes with no evidence.
     *
     * @deprecated a claim that is checked through {@code Check} earns the course's own price
     */
    @Deprecated
    public Marks asBareAnswer() {
        return new Marks(work, conclusions, Price.BARE_ANSWER.usual());
    }

    Rational share(Weights weights) {
        Rational rest = Rational.ONE.subtract(weights.work());
        return work.multiply(weights.work()).add(conclusions.multiply(rest)).min(ceiling);
    }
}

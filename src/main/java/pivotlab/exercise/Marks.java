package pivotlab.exercise;

import java.util.List;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** The shares earned, each from 0 to 1, and the most that the problem may earn whatever the weights. */
public record Marks(Rational work, Rational conclusions, Rational ceiling) {
    private static final Rational BARE_ANSWER = Rational.of(1, 5);

    public Marks(Rational work, Rational conclusions) {
        this(work, conclusions, Rational.ONE);
    }

    public static Rational mean(List<Rational> credits) {
        return new Vector(credits).sum().divide(Rational.of(credits.size()));
    }

    /** For a yes or no that comes with no evidence. */
    public Marks asBareAnswer() {
        return new Marks(work, conclusions, BARE_ANSWER);
    }

    Rational share(Weights weights) {
        Rational rest = Rational.ONE.subtract(weights.work());
        return work.multiply(weights.work()).add(conclusions.multiply(rest)).min(ceiling);
    }
}

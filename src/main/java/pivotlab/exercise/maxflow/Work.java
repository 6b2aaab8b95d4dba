package pivotlab.exercise.maxflow;

import java.util.Optional;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Checked;
import pivotlab.marking.Price;
import pivotlab.math.Rational;
import pivotlab.messages.Message;

/** The steps of a job taken together, as one entry that the conclusions can rest on and follow from. */
final class Work {
    private Work() {}

    static <T> Checked<T> of(Rational share, T result, boolean isEvidence) {
        Judgement judgement = share.equals(Rational.ONE)
                ? Judgement.correct(Message.NONE)
                : Judgement.wrong(Mistake.UNEXPLAINED, Message.NONE).worth(share);
        return new Checked<>(
                Optional.of(judgement), Optional.of(result), isEvidence ? Optional.of(result) : Optional.empty());
    }

    /** Whether a share of the work is as much as an entry keeps after a slip. */
    static boolean isMostlyDone(Rational share) {
        return !share.isLessThan(Price.SLIP.usual());
    }
}

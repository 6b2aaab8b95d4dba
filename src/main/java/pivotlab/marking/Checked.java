package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Rational;
import pivotlab.messages.Message;

/**
 * A marked entry.
 *
 * @param judgement empty if the entry is missing or cannot be read
 * @param written what the student gave, whatever it earned
 * @param own what later work may follow from; empty unless the entry shows work, by being right, carried or near
 */
public record Checked<T>(Optional<Judgement> judgement, Optional<T> written, Optional<T> own) {
    public static <T> Checked<T> absent() {
        return new Checked<>(Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The steps of a job taken together, as one entry that conclusions can rest on and follow from. */
    public static <T> Checked<T> ofJob(Rational share, T result, boolean isEvidence) {
        Judgement judgement = share.equals(Rational.ONE)
                ? Judgement.correct(Message.none())
                : Judgement.wrong(Mistake.UNEXPLAINED, Message.none()).worth(share);
        return new Checked<>(
                Optional.of(judgement), Optional.of(result), Optional.of(result).filter(any -> isEvidence));
    }

    /** Whether a share of a list or a job is enough to count as work. A course's prices do not change this. */
    public static boolean isMostlyRight(Rational share) {
        return !share.isLessThan(Rational.HALF);
    }

    /** Equal shares for the entries of the work, and for those of the conclusions. */
    public static Marks marks(List<? extends Checked<?>> work, List<? extends Checked<?>> conclusions) {
        return new Marks(share(work), share(conclusions));
    }

    public static Rational share(List<? extends Checked<?>> entries) {
        return entries.isEmpty()
                ? Rational.ZERO
                : Marks.mean(entries.stream().map(Checked::credit).toList());
    }

    public Rational credit() {
        return judgement.map(Judgement::credit).orElse(Rational.ZERO);
    }

    /** Right for the problem, and not only by the student's own work. */
    public boolean isRight() {
        return judgement
                .filter(found -> found.verdict() == Finding.Verdict.CORRECT)
                .isPresent();
    }

    /** Right, or rightly carried forward. */
    public boolean isSound() {
        return credit().equals(Rational.ONE);
    }

    /** Whether it shows work: it is sound or near. */
    public boolean isEvidence() {
        return own.isPresent();
    }

    /** What later work stands on: the student's own value if it may, and otherwise the true one. */
    public T ownOr(T truth) {
        return own.orElse(truth);
    }

    /** One wrong number cannot show by itself that it is a slip. Where the work around it does, it is followed. */
    public Checked<T> followedIf(Predicate<T> isFounded) {
        return new Checked<>(judgement, written, own.or(() -> written.filter(isFounded)));
    }

    public boolean shows(Mistake mistake) {
        return judgement.flatMap(Judgement::mistake).filter(mistake::equals).isPresent();
    }

    public <R> Checked<R> map(Function<T, R> change) {
        return new Checked<>(judgement, written.map(change), own.map(change));
    }
}

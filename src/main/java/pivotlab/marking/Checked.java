package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marks;
import pivotlab.math.Rational;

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

    public <R> Checked<R> map(Function<T, R> change) {
        return new Checked<>(judgement, written.map(change), own.map(change));
    }
}

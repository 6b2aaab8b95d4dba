package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import pivotlab.exercise.Judgement;

/** A value as the student wrote it. Rounded decimals may stand for more than one value. */
public interface Written<T> {
    /** A reading that passes a test under the course's rule on decimals. It may be a rounding of a known value. */
    Optional<T> find(Predicate<T> test, List<T> known);

    /** The value that the student has in mind. */
    T meant();

    /** A reading that only too coarse a rounding keeps from passing the test. */
    default Optional<T> findRoughly(Predicate<T> test, List<T> known) {
        return Optional.empty();
    }

    /** Whether it is the first thing that anyone would guess, such as all ones. */
    default boolean isTrivial() {
        return false;
    }

    /** Whether a guess could well give it, so that being near proves little. */
    default boolean isDoubtful() {
        return false;
    }

    /** Whether it has so few likely values that being right shows no work by itself. */
    default boolean isEasyToHit() {
        return false;
    }

    /**
     * The slip that sets it apart from a right value, if it is so near that chance is unlikely to be the reason.
     *
     * @param worked whether the entries that it is computed from all earned full marks
     */
    default Optional<Slip<T>> slipFrom(T right, boolean worked) {
        return Optional.empty();
    }

    /** A near miss, with the value that later work may follow from. */
    record Slip<T>(Judgement judgement, T own) {}

    /** A value with no decimals in it, such as a set of nodes. */
    static <T> Written<T> exactly(T value) {
        return new Written<>() {
            @Override
            public Optional<T> find(Predicate<T> test, List<T> known) {
                return Optional.of(value).filter(test);
            }

            @Override
            public T meant() {
                return value;
            }
        };
    }

    /**
     * The same writing as another kind of value, such as a range from its ends.
     *
     * @param back undoes the change; empty for a value that no writing of this form could give
     */
    default <R> Written<R> as(Function<T, R> change, Function<R, Optional<T>> back) {
        return new Recast<>(this, change, back);
    }
}

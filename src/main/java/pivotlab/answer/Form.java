package pivotlab.answer;

import java.util.Optional;
import pivotlab.syntax.Passage;

/**
 * A shape that is given by its grammar alone. {@link Search} finds the phrase to which that grammar applies.
 *
 * @param <V> the value, which may be one part of a list
 */
abstract class Form<V> extends Shape<V> {
    /** Reads a phrase that holds the value and nothing else; a {@link Misfit} if it does not. */
    abstract V parse(Phrase phrase);

    /** The value in the handout's notation. */
    abstract String show(V value);

    /** Whether a word or an arrow may be part of the value, and so is not prose. */
    boolean knows(Token token) {
        return false;
    }

    @Override
    boolean owns(Token word) {
        return knows(word);
    }

    /** Puts symbols in the place of the words that only this shape has. */
    Phrase respelt(Phrase entry) {
        return entry;
    }

    /** The one value that two say, perhaps in two ways; nothing if they differ. */
    Optional<V> same(V first, V later) {
        return Optional.of(first).filter(later::equals);
    }

    /** Whether a value is some items of a list, to which others may add. */
    boolean isPart(V value) {
        return false;
    }

    V join(V first, V later) {
        throw new IllegalStateException("this shape has no parts");
    }

    /** Whether the reader takes something for granted, such as that a variable which is not named is 0. */
    boolean assumes(V value) {
        return false;
    }

    /** Whether such a value leaves nothing out after all. */
    boolean isWhole(V value) {
        return true;
    }

    /** Whether a value says which entry it is, as {@code x1 = 2, x2 = 3} does. */
    boolean namesItself(V value, Phrase source) {
        return false;
    }

    /** Whether a value counts only where there is no other, as "row 2" does for the weights (0, 1, 0). */
    boolean isFaint(V value, Phrase source) {
        return false;
    }

    /** Whether a comma or a space alone may stand between several values. */
    boolean isCompact() {
        return false;
    }

    @Override
    public V readBare(Passage passage) {
        try {
            return Working.read(
                            Arithmetic.withoutRoots(Tokenizer.of(passage.lines()))
                                    .trimmed(),
                            this,
                            Subject.NONE)
                    .whole();
        } catch (Misfit misfit) {
            throw misfit.asFinal();
        }
    }

    @Override
    Understood<V> find(Phrase entry, Subject subject) {
        return new Search<>(this, subject).in(respelt(entry));
    }
}

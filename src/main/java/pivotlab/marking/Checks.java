package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pivotlab.answer.Grid;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;

/** Starts the {@link Check} of an entry. The forms that take an answer are for a key that stands once for each step. */
public record Checks(Marking marking) {
    public Check<Rational> number(Slot<Numeral> slot) {
        return number(marking.single(slot));
    }

    public Check<Rational> number(Optional<Answer<Numeral>> answer) {
        return of(answer, numeral -> WrittenNumbers.of(numeral, marking.decimals()))
                .otherwise(Mistake.ARITHMETIC);
    }

    public Check<Vector> vector(Slot<List<Numeral>> slot) {
        return vector(marking.single(slot));
    }

    public Check<Vector> vector(Optional<Answer<List<Numeral>>> answer) {
        return of(answer, numerals -> WrittenNumbers.of(numerals, marking.decimals()));
    }

    /** Messages call each entry by its name, such as its variable. */
    public Check<Vector> vector(Slot<List<Numeral>> slot, List<?> names) {
        return vector(marking.single(slot), names);
    }

    public Check<Vector> vector(Optional<Answer<List<Numeral>>> answer, List<?> names) {
        return of(answer, numerals -> WrittenNumbers.of(numerals, marking.decimals(), names));
    }

    public Check<Matrix> matrix(Slot<Grid> slot) {
        return matrix(marking.single(slot));
    }

    public Check<Matrix> matrix(Optional<Answer<Grid>> answer) {
        return of(answer, grid -> new WrittenMatrix(grid.rows(), marking.decimals()))
                .shownAs(matrix -> "\n" + Printer.matrix(matrix));
    }

    /** A value with no decimals in it, such as a set of nodes. */
    public <T> Check<T> exact(Slot<T> slot) {
        return exact(marking.single(slot));
    }

    public <T> Check<T> exact(Optional<Answer<T>> answer) {
        return of(answer, Written::exactly);
    }

    /** A yes or no, or another choice that could be guessed. Without evidence it earns only a bare answer's price. */
    public <T> Check<T> claim(Slot<T> slot) {
        return claim(marking.single(slot));
    }

    public <T> Check<T> claim(Optional<Answer<T>> answer) {
        return exact(answer).otherwise(Mistake.CONCLUSION).guessable();
    }

    /** Any other kind of value. */
    public <V, T> Check<T> of(Optional<Answer<V>> answer, Function<V, Written<T>> writing) {
        return new Check<>(marking, answer.map(read -> new Answer<>(read.entry(), writing.apply(read.value()))));
    }
}

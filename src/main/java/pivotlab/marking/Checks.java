package pivotlab.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pivotlab.answer.Grid;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;

/** Starts the {@link Check} of an entry. The forms that take an answer are for a key that stands once for each step. */
public record Checks(Marking marking) {
    public static final Mistake ZEROS_LEFT_OUT = new Mistake("zeros-left-out");

    public Check<Rational> number(Slot<Numeral> slot) {
        return number(marking.single(slot));
    }

    public Check<Rational> number(Optional<Answer<Numeral>> answer) {
        return of(answer, numeral -> WrittenNumbers.of(numeral, marking.decimals()))
                .otherwise(Mistake.ARITHMETIC);
    }

    public Check<Vector> vector(Slot<List<Numeral>> slot) {
        return orWithoutZeros(slot.key(), vector(marking.single(slot)));
    }

    public Check<Vector> vector(Optional<Answer<List<Numeral>>> answer) {
        return of(answer, numerals -> WrittenNumbers.of(numerals, marking.decimals()));
    }

    /** Messages call each entry by its name, such as its variable. */
    public Check<Vector> vector(Slot<List<Numeral>> slot, List<?> names) {
        return orWithoutZeros(slot.key(), vector(marking.single(slot), names));
    }

    /** A list that is too short has no reading. If it is a right vector without its zeros, that is only a slip. */
    public Check<Vector> orWithoutZeros(Key key, Check<Vector> check) {
        return check.ifUnread(right -> {
            List<Entry> entries = marking.entries(key);
            Vector nonzeros =
                    new Vector(right.support().stream().map(right::get).toList());
            if (entries.size() != 1 || nonzeros.size() < 2 || nonzeros.size() == right.size()) {
                return Optional.empty();
            }
            return Shapes.vector(Variable.numbered("unnamed", nonzeros.size()))
                    .peek(entries.get(0))
                    .filter(numerals -> marking.decimals().accepts(numerals, nonzeros))
                    .map(any -> {
                        marking.withdrawUnreadable(key);
                        Judgement slip = Fault.of(ZEROS_LEFT_OUT, "shared.zeros-left-out")
                                .asSlip();
                        return marking.record(
                                entries.get(0),
                                slip.asHabit(ZEROS_LEFT_OUT.code())
                                        .withCorrection(Message.of("shared.should-be", right)));
                    });
        });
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

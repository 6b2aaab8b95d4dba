package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;

/** The judgements on whatever a student offers as proof, from which the marks for a yes or no follow. */
final class Proofs {
    /** Any other proof, which a person marks. */
    static final Key ARGUMENT = Key.line("argument", "proof");

    private final Marking marking;
    private final List<Rational> credits = new ArrayList<>();
    private boolean offered;

    Proofs(Marking marking) {
        this.marking = marking;
    }

    /** The entries of a problem: its own, and those that prove a matrix totally unimodular. */
    static List<Slot<?>> slotsWith(Matrix matrix, Slot<?>... own) {
        List<Slot<?>> slots = new ArrayList<>(List.of(own));
        Stream.of(Arrangement.values()).map(kind -> kind.slot(matrix)).forEach(slots::add);
        slots.add(Slot.of(ARGUMENT));
        return slots;
    }

    /** Whether the student filled an entry in. */
    boolean has(Key key) {
        boolean filled = marking.has(key);
        offered |= filled;
        return filled;
    }

    Judgement record(Entry entry, Judgement judgement, String correction) {
        Judgement standing =
                marking.record(entry, judgement.isWrong() ? judgement.withCorrection(correction) : judgement);
        credits.add(standing.credit());
        return standing;
    }

    /** Judges each split and order that is given; {@code adjust} says what one is worth in this problem. */
    void markArrangements(Matrix matrix, UnaryOperator<Judgement> adjust, String correction) {
        List<Arrangement> given =
                Stream.of(Arrangement.values()).filter(kind -> has(kind.key())).toList();
        boolean hasBothOrders = given.stream().filter(kind -> !kind.isSplit()).count() == 2;
        boolean excused = false;
        for (Arrangement kind : given) {
            Optional<Answer<List<List<Integer>>>> answer = marking.single(kind.slot(matrix));
            if (answer.isEmpty()) {
                continue;
            }
            Judgement judgement =
                    new ArrangementJudge(kind, matrix).judge(answer.get().value());
            List<Integer> order = answer.get().value().get(0);
            boolean movesNothing = !kind.isSplit() && order.equals(IndexLists.all(order.size()));
            // Beside an order of the rows, "1, 2, 3" only says that the columns stay where they are.
            if (judgement.isWrong() && movesNothing && hasBothOrders && !excused) {
                excused = true;
                marking.note(answer.get().entry().line(), "This order moves nothing, so it was not marked.");
            } else {
                record(answer.get().entry(), adjust.apply(judgement), correction);
            }
        }
    }

    /**
     * The marks, once the yes or no is judged.
     *
     * @param wanted the entry to name if there is no proof at all
     */
    Marks marks(Rational conclusion, Key wanted, String advice) {
        Rational work = work();
        if (has(ARGUMENT)) {
            Entry argument = marking.entries(ARGUMENT).get(0);
            if (work.equals(Rational.ONE)) {
                marking.note(argument.line(), "The other entries prove the answer, so the argument was not marked.");
            } else {
                marking.unreadable(argument, "A person will mark this argument.");
            }
        }
        if (!offered) {
            marking.missing(
                    wanted, Optional.of(Mistake.UNSUPPORTED), "A yes or no earns little without proof. " + advice);
        }
        Marks marks = new Marks(work, conclusion);
        return work.isZero() ? marks.asBareAnswer() : marks;
    }

    /** Trying several proofs gains nothing: a false one beside a true one is a slip, and otherwise the worst counts. */
    private Rational work() {
        Rational worst = credits.stream().reduce(Rational::min).orElse(Rational.ZERO);
        return credits.contains(Rational.ONE) ? worst.max(Rational.HALF) : worst;
    }
}

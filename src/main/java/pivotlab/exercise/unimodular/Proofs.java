package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Checked;
import pivotlab.marking.Price;
import pivotlab.math.Matrix;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;

/** What both tasks accept as proof: an arrangement of the matrix, or an argument for a person to mark. */
record Proofs(Marking marking, Matrix matrix, Message correction) {
    static final Key ARGUMENT = Key.line("argument", "proof");

    /** The entries of a problem: its own, and those that prove a matrix totally unimodular. */
    static List<Slot<?>> slotsWith(Matrix matrix, Slot<?>... own) {
        List<Slot<?>> slots = new ArrayList<>(List.of(own));
        Stream.of(Arrangement.values()).map(kind -> kind.slot(matrix)).forEach(slots::add);
        slots.add(Slot.of(ARGUMENT));
        return slots;
    }

    List<Arrangement> arrangementsGiven() {
        return Stream.of(Arrangement.values())
                .filter(kind -> marking.has(kind.key()))
                .toList();
    }

    /** Marks each split and order that is given. */
    List<Checked<?>> markArrangements() {
        List<Checked<?>> marked = new ArrayList<>();
        boolean mayStay = marking.has(Arrangement.ROW_ORDER.key()) && marking.has(Arrangement.COLUMN_ORDER.key());
        for (Arrangement kind : arrangementsGiven()) {
            ArrangementJudge judge = new ArrangementJudge(kind, matrix);
            Optional<Answer<List<List<Integer>>>> answer = marking.single(kind.slot(matrix));
            // Beside an order of the rows, "1, 2, 3" only says that the columns stay where they are.
            if (mayStay && answer.filter(read -> judge.isIdle(read.value())).isPresent()) {
                mayStay = false;
                marking.note(answer.orElseThrow().entry().line(), Message.of("unimodular.moves-nothing"));
            } else {
                marked.add(judge.expect(marking.check().exact(answer))
                        .correction(correction)
                        .mark());
            }
        }
        return marked;
    }

    /** Of several proofs the worst counts. One false proof beside a true one may be a slip, or a second guess. */
    Checked<?> counted(List<Checked<?>> proofs) {
        List<Checked<?>> faulty =
                proofs.stream().filter(proof -> !proof.isRight()).toList();
        if (faulty.size() == 1 && proofs.size() > 1) {
            marking.limitTo(Price.DOUBTFUL_SLIP);
            return proofs.stream().filter(Checked::isRight).findFirst().orElseThrow();
        }
        return proofs.stream().min(Comparator.comparing(Checked::credit)).orElseGet(Checked::absent);
    }

    /** Says that there is no proof, unless there is an argument. */
    Checked<?> missing(Key wanted, Message says) {
        if (!marking.has(ARGUMENT)) {
            marking.missing(wanted, Optional.of(Mistake.UNSUPPORTED), says);
        }
        return Checked.absent();
    }

    /** Passes an argument to a person, unless another entry makes it needless. */
    void referArgument(Checked<?> proof) {
        marking.entries(ARGUMENT).stream().findFirst().ifPresent(argument -> {
            if (proof.isRight()) {
                marking.note(argument.line(), Message.of("unimodular.argument-needless"));
            } else {
                marking.unreadable(argument, Message.of("unimodular.argument"));
            }
        });
    }
}

package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.WordReader;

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

    /** The keys of a problem: its own, and those that prove a matrix totally unimodular. */
    static List<Key> keysWith(Key... own) {
        List<Key> keys = new ArrayList<>(List.of(own));
        Stream.of(Arrangement.values()).map(Arrangement::key).forEach(keys::add);
        keys.add(ARGUMENT);
        return keys;
    }

    /** Whether the student filled an entry in: "none" or a dash only says that it does not apply. */
    boolean has(Key key) {
        boolean filled = marking.entries(key).stream().anyMatch(entry -> !WordReader.saysNone(entry.passage()));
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
        for (Arrangement kind : Arrangement.values()) {
            if (has(kind.key())) {
                ArrangementJudge judge = new ArrangementJudge(kind, matrix);
                marking.single(kind.key(), judge::read)
                        .ifPresent(answer ->
                                record(answer.entry(), adjust.apply(judge.judge(answer.value())), correction));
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

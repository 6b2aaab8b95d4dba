package pivotlab.exercise.assignment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.Subsets;
import pivotlab.math.Rational;
import pivotlab.syntax.Numeral;

/** Marks the assignment and the two lists of potentials as equal parts of the work, and the value as the conclusion. */
final class SolveMarker {
    static final Mistake COLUMN_TWICE = new Mistake("column-twice");
    static final Mistake DIRECTION = new Mistake("direction");

    private final Hungarian solved;
    private final Marking marking;
    private final int size;

    SolveMarker(Hungarian solved, Marking marking) {
        this.solved = solved;
        this.marking = marking;
        size = solved.columns().size();
    }

    Marks mark() {
        Optional<Answer<List<Integer>>> answer = marking.single(SolveProblem.assignment(size));
        Rational forAssignment = Rational.ZERO;
        Optional<List<Integer>> own = Optional.empty();
        if (answer.isPresent()) {
            Judgement judgement =
                    marking.record(answer.get().entry(), judge(answer.get().value()));
            forAssignment = judgement.credit();
            if (judgement.isWrong() && judgement.isNear()) {
                own = answer.map(Answer::value);
            }
        }
        PotentialsMarker potentials = new PotentialsMarker(solved, marking, own);
        Rational forPotentials = potentials.mark();
        List<Rational> carried = Stream.concat(own.map(solved::worth).stream(), potentials.ownBound().stream())
                .toList();
        Optional<Rational> farOff = answer.map(Answer::value)
                .filter(columns -> Set.copyOf(columns).size() == size)
                .map(solved::worth)
                .filter(worth -> !worth.equals(solved.value()) && !carried.contains(worth));
        Rational value = markValue(carried, farOff, forPotentials.signum() > 0);
        return new Marks(Marks.mean(List.of(forAssignment, forPotentials, forPotentials)), value);
    }

    /** Anyone can add up a guess, so the worth of an assignment that is far off counts only beside real potentials. */
    private Rational markValue(List<Rational> carried, Optional<Rational> farOff, boolean worked) {
        Optional<Answer<Numeral>> value = marking.single(Slot.number(SolveProblem.VALUE));
        if (value.isEmpty()) {
            return Rational.ZERO;
        }
        if (farOff.isEmpty() || !marking.decimals().accepts(value.get().value(), farOff.get())) {
            return marking.number(SolveProblem.VALUE, "The value", solved.value(), carried);
        }
        Judgement judgement = worked
                ? Judgement.followThrough("This is what your own assignment is worth.")
                : Judgement.wrong(
                        Mistake.UNSUPPORTED,
                        "This adds up your assignment rightly, but that is too far from a best one to earn marks.");
        return marking.record(value.get().entry(), judgement.withCorrection("It should be " + solved.value() + "."))
                .credit();
    }

    private Judgement judge(List<Integer> columns) {
        if (isBest(columns)) {
            return Judgement.correct("No assignment is worth more.");
        }
        Judgement judgement = Set.copyOf(columns).size() < size ? judgeRepeat(columns) : judgeWorse(columns);
        return judgement.withCorrection("A best assignment is " + solved.numbers() + ".");
    }

    private boolean isBest(List<Integer> columns) {
        return Set.copyOf(columns).size() == size && solved.worth(columns).equals(solved.value());
    }

    private Judgement judgeRepeat(List<Integer> columns) {
        int twice = columns.stream()
                .filter(column -> Collections.frequency(columns, column) > 1)
                .findFirst()
                .orElseThrow();
        String message = "Column " + (twice + 1) + " is given to more than one row. Each column is used once.";
        for (int row : List.of(columns.indexOf(twice), columns.lastIndexOf(twice))) {
            for (int column = 0; column < size; column++) {
                List<Integer> mended = new ArrayList<>(columns);
                mended.set(row, column);
                if (isBest(mended)) {
                    return Judgement.slip(COLUMN_TWICE, message);
                }
            }
        }
        return Judgement.wrong(COLUMN_TWICE, message);
    }

    private Judgement judgeWorse(List<Integer> columns) {
        List<Integer> rows = IndexLists.all(size);
        if (isBest(rows.stream().map(columns::indexOf).toList())) {
            return Judgement.slip(
                    Mistake.TRANSPOSED, "This lists the row of each column. List the column of each row instead.");
        }
        Rational worth = solved.worth(columns);
        Rational least = Hungarian.of(solved.utilities().scale(Rational.ONE.negate()))
                .value()
                .negate();
        if (worth.equals(least)) {
            return Judgement.slip(DIRECTION, "This assignment makes the total smallest, but it is to be largest.");
        }
        String message = "This assignment is worth " + worth + ", and another is worth more.";
        for (List<Integer> pair : Subsets.of(rows, 2)) {
            List<Integer> exchanged = new ArrayList<>(columns);
            Collections.swap(exchanged, pair.get(0), pair.get(1));
            if (isBest(exchanged)) {
                return Judgement.slip(Mistake.NOT_OPTIMAL, message + " Try letting two rows exchange their columns.");
            }
        }
        return Judgement.wrong(Mistake.NOT_OPTIMAL, message);
    }
}

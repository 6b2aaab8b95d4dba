package pivotlab.exercise.revised;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** Marks figures that each stand once on the sheet, and keeps their credits. */
final class FigureSheet {
    private final Marking marking;
    private final List<Rational> credits = new ArrayList<>();

    private Optional<Rational> worked = Optional.empty();

    FigureSheet(Marking marking) {
        this.marking = marking;
    }

    /** Returns what later work may follow from. */
    Vector mark(Slot<List<Numeral>> slot, Figure figure) {
        return mark(marking.single(slot), figure);
    }

    Vector mark(Optional<Answer<List<Numeral>>> answer, Figure figure) {
        boolean founded = credits.stream().noneMatch(Rational::isZero);
        worked = answer.filter(any -> founded)
                .map(typed -> marking.decimals().simplest(typed.value().get(0)));
        if (answer.isEmpty()) {
            credits.add(Rational.ZERO);
            return figure.expected();
        }
        Figure.Judged judged = figure.judge(answer.get().value(), marking.decimals());
        credits.add(marking.record(answer.get().entry(), judged.judgement()).credit());
        return judged.own();
    }

    Rational markNumber(Key key, Figure figure) {
        return mark(new Slot<>(key, Shapes.number().map(List::of)), figure).get(0);
    }

    /** The last number as typed, right or not, provided that every figure before it earned marks. */
    Optional<Rational> lastWorked() {
        return worked;
    }

    /** The first so many figures are the work, and the rest the conclusions. */
    Marks marks(int work) {
        return new Marks(Marks.mean(credits.subList(0, work)), Marks.mean(credits.subList(work, credits.size())));
    }
}

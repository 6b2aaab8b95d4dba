package pivotlab.exercise.graph;

import java.util.List;
import java.util.stream.Collectors;
import pivotlab.answer.Slot;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.NearVectors;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** Reads and judges a number for each vertex, such as its degree; the noun says which. */
record VertexNumbers(NamedGraph named, String noun, List<Integer> truth, Decimals decimals) {

    static Vector vector(List<Integer> numbers) {
        return Vector.of(numbers.size(), i -> Rational.of(numbers.get(i)));
    }

    /** An entry with these numbers, each taken as the simplest that it stands for. */
    Slot<Vector> meant(Slot<List<Numeral>> slot) {
        return new Slot<>(slot.key(), slot.shape().map(typed -> NearVectors.meant(typed, decimals)));
    }

    /**
     * Judges the numbers.
     *
     * @param carried the numbers that follow from the student's own near miss
     * @param advice how to find one of them
     */
    Judgement judge(Vector typed, List<Vector> carried, String advice) {
        List<Integer> off = typed.subtract(vector(truth)).support();
        if (off.isEmpty()) {
            return Judgement.correct("Every " + noun + " is right.");
        }
        if (carried.contains(typed)) {
            return Judgement.followThrough("These follow from your own work.").withCorrection(correction());
        }
        String which = off.stream().limit(3).map(named.names()::of).collect(Collectors.joining(", "))
                + (off.size() > 3 ? " and others" : "");
        String message =
                "The " + noun + " is wrong for " + (off.size() == 1 ? "vertex " : "vertices ") + which + ". " + advice;
        boolean near = off.size() <= 2 && 2 * off.size() < named.size();
        return Judgement.fault(near, Mistake.ARITHMETIC, message).withCorrection(correction());
    }

    String correction() {
        return "They should be " + vector(truth) + ".";
    }
}

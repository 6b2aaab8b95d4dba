package pivotlab.exercise.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pivotlab.answer.Slot;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.math.Vector;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** The entry that lists a graph's degrees, which two tasks ask for. */
record Degrees(Vector typed, Judgement judgement) {
    static final Key KEY = Key.line("degrees", "degree", "deg", "degree sequence");
    static final Mistake OUT_OF_ORDER = new Mistake("out-of-order");

    static Slot<List<Numeral>> slot(NamedGraph named) {
        return new Slot<>(KEY, named.vertices().numbers());
    }

    /** Reads and marks the entry; empty if it is missing or unreadable. */
    static Optional<Degrees> mark(NamedGraph named, Marking marking, List<Vector> carried) {
        VertexNumbers numbers = new VertexNumbers(named, "degree", named.graph().degrees(), marking.decimals());
        return marking.single(numbers.meant(slot(named)))
                .map(answer -> new Degrees(
                        answer.value(), marking.record(answer.entry(), judge(numbers, answer.value(), carried))));
    }

    private static Judgement judge(VertexNumbers numbers, Vector typed, List<Vector> carried) {
        Judgement judgement = numbers.judge(typed, carried, "Count the edges that end there.");
        List<Integer> rising = numbers.truth().stream().sorted().toList();
        boolean sorted = typed.equals(VertexNumbers.vector(rising))
                || typed.equals(VertexNumbers.vector(
                        rising.stream().sorted(Comparator.reverseOrder()).toList()));
        if (judgement.isWrong() && sorted) {
            return Judgement.slip(
                            OUT_OF_ORDER,
                            "These are the degrees sorted by size. Give them in the order of the vertices.")
                    .withCorrection(numbers.correction());
        }
        return judgement;
    }
}

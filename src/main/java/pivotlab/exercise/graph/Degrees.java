package pivotlab.exercise.graph;

import java.util.List;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Fault;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** The entry that lists a graph's degrees, which two tasks ask for. */
final class Degrees {
    static final Key KEY = Key.line("degrees", "degree", "deg", "degree sequence");
    static final Mistake OUT_OF_ORDER = new Mistake("out-of-order");

    private Degrees() {}

    static Slot<List<Numeral>> slot(NamedGraph named) {
        return new Slot<>(KEY, named.vertices().numbers());
    }

    static Check<Vector> check(NamedGraph named, Marking marking) {
        Fault bySize = Fault.of(OUT_OF_ORDER, "graph.degrees-sorted");
        return marking.check()
                .vector(slot(named), named.names().names())
                .is(named.degrees())
                // Degrees differ so little that one number, repeated, agrees with most of them.
                .trivialIf(own -> WrittenNumbers.isTrivial(own)
                        && own.subtract(named.degrees()).countNonzero() > 1)
                .miswritten(bySize, Degrees::rising)
                .miswritten(bySize, degrees -> rising(degrees.negate()).negate())
                .otherwise(Mistake.ARITHMETIC)
                .hint(Message.of("graph.degree-hint"));
    }

    static Vector rising(Vector numbers) {
        return new Vector(numbers.entries().stream().sorted().toList());
    }
}

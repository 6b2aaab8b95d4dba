package pivotlab.answer;

import java.util.List;
import pivotlab.lp.Variable;
import pivotlab.syntax.Key;
import pivotlab.syntax.Numeral;

/** An entry that a problem asks for: its key, and the shape of its value. */
public record Slot<T>(Key key, Shape<T> shape) {
    public static Slot<Numeral> number(Key key) {
        return new Slot<>(key, Shapes.number());
    }

    /** A value for each of the variables. */
    public static Slot<List<Numeral>> vector(Key key, List<Variable> variables) {
        return new Slot<>(key, Shapes.vector(variables));
    }

    /** For a key whose value is read in some other way. Any text has its shape. */
    public static Slot<String> of(Key key) {
        return new Slot<>(key, Shapes.text());
    }
}

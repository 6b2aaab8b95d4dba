package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.stream.Collectors;
import pivotlab.answer.Shapes;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.syntax.Field;
import pivotlab.syntax.Names;
import pivotlab.syntax.Node;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/** Reads and writes a basis: its variables by name, or by their numbers from 1. */
public final class Bases {

    private Bases() {}

    /** The columns, in the order written. */
    public static List<Integer> read(Passage passage, Names names, int size) {
        return Shapes.variables(names, size).readBare(passage);
    }

    /** The same from a spec, as a list or as text. */
    public static List<Integer> read(Field field, Names names, int size) {
        if (!(field.node() instanceof Node.Sequence)) {
            return field.read(passage -> read(passage, names, size));
        }
        String text = field.list().stream().map(Field::text).collect(Collectors.joining(", "));
        try {
            return read(Passage.of(text), names, size);
        } catch (Unreadable e) {
            throw field.error("in " + field.name() + ", " + e.reason());
        }
    }

    /** The column of one variable that a spec names. */
    public static int columnOf(Field name, Names names) {
        return names.variables().indexOf(name.read(passage -> names.resolve(passage.text())));
    }

    public static List<Variable> variables(Tableau state) {
        return state.basis().stream().map(state.variables()::get).toList();
    }

    public static String text(Tableau state) {
        return variables(state).stream().map(Variable::name).collect(Collectors.joining(", "));
    }

    public static Node toNode(Tableau state) {
        return Node.list(variables(state), variable -> Node.of(variable.name()));
    }
}

package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.lp.Tableau;
import pivotlab.lp.Variable;
import pivotlab.syntax.Field;
import pivotlab.syntax.Names;
import pivotlab.syntax.Node;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/** Reads and writes a basis: its variables by name, or by their numbers from 1. */
public final class Bases {
    private static final Pattern LABEL = Pattern.compile("^\\p{L}\\w*+'?\\s*+=");
    private static final Pattern ITEM = Pattern.compile("\\p{L}++(?: ?\\d++)?|\\d++");

    private Bases() {}

    /** The columns, in the order written. */
    public static List<Integer> read(Passage passage, Names names, int size) {
        String text = LABEL.matcher(passage.text()).replaceFirst("").replaceAll("(?i)\\band\\b", ",");
        List<Integer> columns = new ArrayList<>();
        for (MatchResult item : ITEM.matcher(text).results().toList()) {
            columns.add(column(item.group().replace(" ", ""), names));
        }
        boolean onlyNames = ITEM.matcher(text).replaceAll("").matches("[\\s,;.(){}\\[\\]&]*");
        if (!onlyNames || columns.size() != size || Set.copyOf(columns).size() != size) {
            throw new Unreadable(Unreadable.quote(passage.text()) + " is not a basis here; name " + size
                    + " different variables, with commas between them");
        }
        return columns;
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

    private static int column(String item, Names names) {
        int count = names.variables().size();
        if (!Character.isDigit(item.charAt(0))) {
            return names.variables().indexOf(names.resolve(item));
        }
        if (!item.matches("[1-9]\\d?") || Integer.parseInt(item) > count) {
            throw new Unreadable(
                    "there is no variable number " + Unreadable.quote(item) + "; they run from 1 to " + count);
        }
        return Integer.parseInt(item) - 1;
    }
}

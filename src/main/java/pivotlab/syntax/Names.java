package pivotlab.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pivotlab.lp.Variable;

/** The variables that a text may mention. Letter case never tells two apart. */
public final class Names {
    private static final Pattern STANDING_ALONE = Pattern.compile("(?<![\\w.])[eE]\\d*+\\b");

    /** An objective's constant is never in E notation, so the 2e1 of "min 2e1 + 3e2" is a term. */
    private static final Pattern IN_OBJECTIVE =
            Pattern.compile("(?im)^(?:max|min)[^;<>\\n]*?\\d(e\\d++)\\s*+(?:[-+;]|$)");

    private final Map<String, Variable> known = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Set<String> expected = new HashSet<>();
    private final boolean open;

    private Names(List<Variable> given, boolean open) {
        this.open = open;
        given.forEach(this::add);
    }

    /** Exactly these variables. */
    public static Names of(List<Variable> variables) {
        return new Names(variables, false);
    }

    /** These variables and any others that the text brings in. */
    static Names open(List<Variable> given, String text) {
        Names names = new Names(given, true);
        if (text.indexOf('e') < 0 && text.indexOf('E') < 0) {
            return names;
        }
        STANDING_ALONE.matcher(text).results().forEach(match -> names.expected.add(family(match.group())));
        IN_OBJECTIVE.matcher(text).results().forEach(match -> names.expected.add(family(match.group(1))));
        return names;
    }

    /** A copy with one more variable. */
    public Names plus(Variable variable) {
        Names more = new Names(variables, open);
        more.known.putAll(known);
        more.add(variable);
        return more;
    }

    /** Lets another spelling stand for a variable, unless that spelling is taken. */
    public void alias(String spelling, Variable variable) {
        known.putIfAbsent(fold(spelling), variable);
    }

    public Optional<Variable> find(String name) {
        return Optional.ofNullable(known.get(fold(name)));
    }

    /** In the order given, then in the order met. */
    public List<Variable> variables() {
        return List.copyOf(variables);
    }

    public Variable resolve(String name) {
        Optional<Variable> found = find(name);
        if (found.isPresent()) {
            return found.get();
        }
        if (open && !Letters.allPrintable(name)) {
            throw new Unreadable(
                    "the name " + Unreadable.quote(name) + " has an unusual letter; use a to z and digits");
        }
        if (open) {
            return add(new Variable(name));
        }
        if (variables.isEmpty()) {
            throw new Unreadable(Unreadable.quote(name) + " is not a number; write one such as 7, -3/2 or 0.25");
        }
        String all = variables.stream().map(Variable::name).collect(Collectors.joining(", "));
        throw new Unreadable(Unreadable.quote(name) + " is not a variable here; use " + all);
    }

    /** Takes back a name that has turned out to be no variable. */
    void forget(Variable variable) {
        known.remove(fold(variable.name()));
        variables.remove(variable);
    }

    /** Whether a name is a variable, so that the {@code e1} of {@code 2e1} is no exponent. */
    boolean isVariable(String name) {
        return known.containsKey(fold(name)) || expected.contains(family(name));
    }

    /** Where e1 is a variable, e2 is taken for one too. */
    private static String family(String name) {
        return name.length() > 1 ? "e1" : "e";
    }

    private Variable add(Variable variable) {
        known.put(fold(variable.name()), variable);
        variables.add(variable);
        return variable;
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}

package pivotlab.exercise.nodes;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.network.Edge;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Unreadable;

/** What a problem calls its nodes: numbers in increasing order, then words in alphabetical order. */
public record NodeNames(List<String> names) {
    private static final Pattern NAME = Pattern.compile("0|[1-9]\\d{0,2}|([A-Za-z]{1,8})(\\d{0,2})");
    private static final Comparator<String> ORDER = Comparator.comparing(
                    (String name) -> name.replaceAll("\\d", "").toLowerCase(Locale.ROOT))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    /** 1, 2, 3 and so on. */
    public static NodeNames numbered(int size) {
        return new NodeNames(
                IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList());
    }

    /** The different names among some values of a spec. */
    public static NodeNames read(List<Field> mentions, int most) {
        Map<String, String> names = new HashMap<>();
        for (Field mention : mentions) {
            String name = mention.text();
            if (!NAME.matcher(name).matches()) {
                throw mention.error(Unreadable.quote(name) + " cannot be a name; use a whole number, or up to 8 "
                        + "letters and perhaps a number, such as `s` or `v1`");
            }
            String earlier = names.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (earlier != null && !earlier.equals(name)) {
                throw mention.error("`" + name + "` and `" + earlier
                        + "` differ only in case, which a sheet ignores; spell them alike, or rename one");
            }
            if (names.size() > most) {
                throw mention.error("with `" + name + "` there are more than " + most + " names; use fewer");
            }
        }
        return new NodeNames(names.values().stream().sorted(ORDER).toList());
    }

    public int size() {
        return names.size();
    }

    public String of(int node) {
        return names.get(node);
    }

    /** The node that a value of a spec names. */
    public int find(Field field) {
        int node = names.indexOf(field.text());
        if (node < 0) {
            throw field.error(field.name() + " is " + Unreadable.quote(field.text()) + "; choose from "
                    + String.join(", ", names));
        }
        return node;
    }

    /** A name as a stored problem writes it. */
    public Node stored(int node) {
        return Character.isDigit(of(node).charAt(0)) ? Node.of(Integer.parseInt(of(node))) : Node.of(of(node));
    }

    public String formula(int node) {
        Matcher parts = NAME.matcher(of(node));
        if (!parts.matches() || parts.group(1) == null) {
            return of(node);
        }
        String stem = parts.group(1).length() > 1 ? "\\mathit{" + parts.group(1) + "}" : parts.group(1);
        return parts.group(2).isEmpty() ? stem : stem + "_{" + parts.group(2) + "}";
    }

    public List<String> formulas() {
        return IntStream.range(0, size()).mapToObj(this::formula).toList();
    }

    public List<String> formulas(Collection<Integer> nodes) {
        return nodes.stream().map(this::formula).toList();
    }

    public String joined(Collection<Integer> nodes, String between) {
        return nodes.stream().map(this::of).collect(Collectors.joining(between));
    }

    /** As a sheet writes a set. */
    public String set(Collection<Integer> nodes) {
        return "{" + joined(new TreeSet<>(nodes), ", ") + "}";
    }

    public String edge(Edge edge) {
        return of(edge.low()) + "-" + of(edge.high());
    }

    public String arc(int from, int to) {
        return of(from) + " -> " + of(to);
    }
}

package pivotlab.exercise.nodes;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import pivotlab.network.Edge;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Texts;
import pivotlab.syntax.Unreadable;

/** What a problem calls its nodes: numbers in increasing order, then words in alphabetical order. */
public record NodeNames(List<String> names) {

    private static final Comparator<String> ORDER = Comparator.comparing(
                    (String name) -> stemOf(name).toLowerCase(Locale.ROOT))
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
            if (!isName(name)) {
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
        String name = of(node);
        String letters = stemOf(name);
        if (letters.isEmpty() || !isName(name)) {
            return name;
        }
        String stem = letters.length() > 1 ? "\\mathit{" + letters + "}" : letters;
        return letters.equals(name) ? stem : stem + "_{" + name.substring(letters.length()) + "}";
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

    /** Three names of the same kind that no node has, so that an example with them is never an answer. */
    @API(status = API.Status.INTERNAL)
    public List<String> examples() {
        Stream<String> candidates = stemOf(of(size() - 1)).isEmpty()
                ? IntStream.iterate(size() + 1, number -> number + 1).mapToObj(Integer::toString)
                : "pqruvwxyzefghijkmno".chars().mapToObj(Character::toString);
        return candidates
                .filter(name -> names.stream().noneMatch(name::equalsIgnoreCase))
                .limit(3)
                .toList();
    }

    private static String stemOf(String name) {
        return name.substring(0, Texts.endOf(name, 0, Texts::isLatin));
    }

    private static boolean isName(String name) {
        int letters = stemOf(name).length();
        String number = name.substring(letters);
        if (!number.chars().allMatch(Texts::isDigit)) {
            return false;
        }
        if (letters > 0) {
            return letters <= 8 && number.length() <= 2;
        }
        return number.equals("0") || (!number.isEmpty() && number.length() <= 3 && !number.startsWith("0"));
    }
}

package pivotlab.answer;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.network.Edge;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Texts;

/** Says what the nodes of a graph are called, and makes the shapes of answers about them. */
public final class Nodes {
    final List<String> names;
    final String noun;
    private final Map<String, Integer> spellings = new HashMap<>();

    /** The noun is what messages call a node. The aliases, in lower case, count unless some node has that very name. */
    public Nodes(List<String> names, String noun, Map<String, Integer> aliases) {
        this.names = names;
        this.noun = noun;
        spellings.putAll(aliases);
        for (int node = 0; node < names.size(); node++) {
            if (Texts.isDigit(names.get(node).charAt(0))) {
                spellings.put("v" + names.get(node), node);
            }
        }
        for (int node = 0; node < names.size(); node++) {
            spellings.put(names.get(node).toLowerCase(Locale.ROOT), node);
        }
    }

    /** The node with a name, whatever its case. */
    public Optional<Integer> find(String name) {
        return Optional.ofNullable(spellings.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Nodes in order: {@code 1 2 4}, {@code 1 -> 3 <- 2}, {@code sabt} or the edges {@code (1, 2), (2, 4)}. */
    public Shape<List<Integer>> walk() {
        return new NodeForm<>(this, NodeList::walk, walk -> joined(walk, " -> "), joined(some(3), " -> "));
    }

    /** A walk from one node to another, which may be traced backwards, with any amount in brackets after it. */
    public Shape<Route> route(int source, int sink) {
        return new NodeForm<>(
                        this,
                        list -> list.route(source, sink),
                        route -> joined(route.nodes(), " -> "),
                        names.get(source) + " -> ... -> " + names.get(sink))
                .telling((route, written) -> isLinked(written)
                        && route.nodes().get(0) == source
                        && route.nodes().get(route.nodes().size() - 1) == sink);
    }

    /** A closed walk, whose first node may be written again at the end. */
    public Shape<List<Integer>> cycle() {
        Function<List<Integer>, String> closed = cycle -> joined(cycle, "-") + "-" + names.get(cycle.get(0));
        return new NodeForm<>(this, NodeList::cycle, closed, closed.apply(some(3)))
                .telling((cycle, written) -> cycle.size() > 2
                        && isLinked(written)
                        && written.count(token -> token.is(written.last().word())) > 1);
    }

    /** One edge, as its two ends. */
    public Shape<Edge> edge() {
        return new NodeForm<>(this, NodeList::edge, this::shown, joined(some(2), "-"));
    }

    /** Edges such as {@code 1-2, 1-3}, {@code (1, 2) (1, 3)} or {@code 12 13}; {@code 1-2-5} is two. */
    public Shape<Set<Edge>> edges() {
        NodeForm<Set<Edge>> form = new NodeForm<>(
                this,
                NodeList::edges,
                edges -> edges.stream().map(this::shown).collect(Collectors.joining(", ")),
                joined(some(2), "-") + ", " + joined(some(3).subList(1, some(3).size()), "-"));
        return form.telling((edges, written) -> edges.size() > 3 && isLinked(written))
                .joining((first, later) ->
                        Stream.concat(first.stream(), later.stream()).collect(Collectors.toCollection(TreeSet::new)));
    }

    /** One set, however it is punctuated. */
    public Shape<Set<Integer>> set() {
        return new NodeForm<>(this, NodeList::set, this::braced, braced(some(3)));
    }

    /** Sets or chains, with the punctuation that tells which they are. */
    public Shape<NodeList> lists() {
        NodeForm<NodeList> form = new NodeForm<>(this, list -> list, NodeList::toString, braced(some(2)));
        return form.joining(NodeList::plus);
    }

    /** One of two colours for each node, in order or by name. Its value is the nodes that have the first one's. */
    public Shape<Set<Integer>> colours() {
        return new ColourShape(this);
    }

    /** A number for each node: in their order, or by name as in {@code a: 2, b: 3} and {@code d(1) = 2}. */
    public Shape<List<Numeral>> numbers() {
        List<Variable> variables = Variable.numbered("d", names.size());
        Names all = Names.of(variables);
        spellings.forEach((spelling, node) -> all.alias(spelling, variables.get(node)));
        return Vectors.of(all, names.size()).withNouns("", "vertex", "node").entries();
    }

    String braced(Collection<Integer> nodes) {
        return "{" + joined(new TreeSet<>(nodes), ", ") + "}";
    }

    String joined(Collection<Integer> nodes, String between) {
        return nodes.stream().map(names::get).collect(Collectors.joining(between));
    }

    private String shown(Edge edge) {
        return joined(List.of(edge.low(), edge.high()), "-");
    }

    private List<Integer> some(int count) {
        return IntStream.range(0, Math.min(count, names.size())).boxed().toList();
    }

    private static boolean isLinked(Phrase written) {
        return written.count(token -> token.is("-") || token.is("->")) > 1;
    }
}

package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pivotlab.messages.Message;
import pivotlab.network.Edge;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** The nodes that a phrase names, with what stands between them. */
public final class NodeList {
    /** What stands before a node, from the closest to the widest. */
    enum Gap {
        NONE,
        DASH,
        SPACED_DASH,
        ARROW,
        SPACE,
        COMMA,
        AND,
        LINE,
        BAR;

        /** This gap with one more token in it. A link joins across spaces and line ends. */
        Gap widened(Gap next, boolean tight) {
            if (next.links() && (this == SPACE || this == LINE || links())) {
                Gap link = next == DASH && !tight && this == SPACE ? SPACED_DASH : next;
                return links() && compareTo(link) > 0 ? this : link;
            }
            if ((links() || this == COMMA) && (next == LINE || next == SPACE)) {
                return this;
            }
            return compareTo(next) > 0 ? this : next;
        }

        boolean links() {
            return this == DASH || this == SPACED_DASH || this == ARROW;
        }
    }

    record Item(int node, Gap gap, boolean bracketed) {}

    private final Nodes nodes;
    private final List<Item> items;
    private final Optional<Numeral> amount;

    NodeList(Nodes nodes, List<Item> items, Optional<Numeral> amount) {
        this.nodes = nodes;
        this.items = items;
        this.amount = amount;
    }

    NodeList plus(NodeList later) {
        return new NodeList(
                nodes, Stream.concat(items.stream(), later.items.stream()).toList(), amount);
    }

    /** Every node, in the order written. */
    public List<Integer> all() {
        return items.stream().map(Item::node).toList();
    }

    /** Whether a dash or an arrow joins some two. */
    public boolean isLinked() {
        return items.stream().anyMatch(item -> item.gap().links());
    }

    /** Whether nothing but commas, or nothing but spaces, stands between the nodes. */
    public boolean isEven() {
        List<Gap> gaps = items.stream().skip(1).map(Item::gap).distinct().toList();
        return gaps.isEmpty() || gaps.equals(List.of(Gap.COMMA)) || gaps.equals(List.of(Gap.SPACE));
    }

    /** The runs of nodes that brackets, dashes or commas group together. */
    public List<List<Integer>> chains() {
        List<List<Integer>> groups = cut(gap -> gap == Gap.BAR);
        if (items.get(0).bracketed() && groups.size() > 1 && !isLinked()) {
            return groups;
        }
        List<List<Integer>> words = cut(gap -> gap.compareTo(Gap.SPACE) >= 0);
        return words.stream().allMatch(word -> word.size() > 1) ? words : cut(gap -> gap.compareTo(Gap.COMMA) >= 0);
    }

    /** The arcs of a list such as {@code 1->3, 3<-2}; none if it holds anything else. */
    public List<List<Integer>> arrows() {
        List<List<Integer>> arcs = cut(gap -> gap != Gap.ARROW);
        return arcs.stream().allMatch(arc -> arc.size() == 2) ? arcs : List.of();
    }

    /** One set, or several that brackets, bars, lines or labels keep apart. */
    public List<Set<Integer>> sets() {
        List<List<Integer>> groups =
                cut(gap -> gap == Gap.BAR || (gap == Gap.LINE && !items.get(0).bracketed()));
        List<List<Integer>> halves = cut(gap -> gap == Gap.AND);
        // An "and" may only bring in the last node of one list.
        boolean areTwo = halves.size() == 2
                && (items.size() == nodes.names.size() || halves.stream().allMatch(half -> half.size() > 1));
        if (groups.size() == 1 && areTwo) {
            groups = halves;
        }
        return groups.size() > 2 && groups.stream().allMatch(group -> group.size() == 1)
                ? List.of(set())
                : asSets(groups);
    }

    /** The two sets that a dash separates, if it is the only one of its kind; otherwise the same as {@link #sets}. */
    public List<Set<Integer>> setsAcrossDash() {
        return Stream.of(cut(Gap::links), cut(gap -> gap == Gap.SPACED_DASH))
                .filter(halves -> halves.size() == 2)
                .findFirst()
                .map(NodeList::asSets)
                .orElseGet(this::sets);
    }

    /** Sets that follow one another: each in its brackets, on its line, or between bars, arrows or semicolons. */
    public List<Set<Integer>> rounds() {
        boolean bracketed = items.get(0).bracketed();
        List<List<Integer>> groups =
                cut(gap -> gap == Gap.BAR || (!bracketed && (gap == Gap.LINE || gap == Gap.ARROW)));
        boolean onlyLines = items.stream().skip(1).allMatch(item -> item.gap() == Gap.LINE);
        if (groups.size() > 1 && onlyLines) {
            String apart = groups.stream().map(nodes::braced).collect(Collectors.joining(", "));
            throw new Unreadable(Message.of("reading.one-round-or-several", nodes.braced(all()), apart));
        }
        return asSets(groups);
    }

    Set<Integer> set() {
        return new TreeSet<>(all());
    }

    List<Integer> walk() {
        List<List<Integer>> chains = chains();
        long single = chains.stream().filter(chain -> chain.size() == 1).count();
        // A number that stands apart may be an amount or a length.
        if ((single > 0 && single < chains.size())
                || (!items.get(0).bracketed() && cut(gap -> gap == Gap.BAR).size() > 1)) {
            throw new Misfit(Message.of("reading.unclear-members", this));
        }
        return chains.size() > 1 && single == 0 ? Walks.joined(chains) : all();
    }

    Route route(int source, int sink) {
        if (chains().size() > 1
                && chains().stream().anyMatch(chain -> chain.contains(source) && chain.contains(sink))) {
            throw new Misfit(Message.of("reading.several-paths"));
        }
        List<Integer> walk = walk();
        List<Integer> path = walk.get(0) == sink && walk.get(walk.size() - 1) == source ? Walks.reversed(walk) : walk;
        // Only after a whole path is a number in brackets sure not to be a node.
        if (amount.isPresent() && (path.get(0) != source || path.get(path.size() - 1) != sink)) {
            throw new Misfit(Message.of("reading.node-or-amount"));
        }
        return new Route(path, amount);
    }

    /** Several chains are the stretches of one cycle only if they close up, and none does so by itself. */
    List<Integer> cycle() {
        List<List<Integer>> chains = chains();
        List<Integer> walk = walk();
        boolean areWhole = chains.size() > 1 && chains.stream().allMatch(chain -> chain.size() > 2);
        if (areWhole && (!Walks.isClosed(walk) || chains.stream().anyMatch(Walks::isClosed))) {
            throw new Misfit(Message.of("reading.several-cycles"));
        }
        return Walks.isClosed(walk) ? walk.subList(0, walk.size() - 1) : walk;
    }

    Edge edge() {
        List<Integer> ends = walk();
        if (ends.size() != 2) {
            throw new Misfit(Message.of("reading.not-one-edge"));
        }
        return Edge.between(ends.get(0), ends.get(1));
    }

    Set<Edge> edges() {
        Set<Edge> edges = new TreeSet<>();
        for (List<Integer> chain : chains()) {
            if (chain.size() < 2 || (chain.size() > 2 && !isLinked())) {
                throw new Misfit(Message.of("reading.unclear-edges", this));
            }
            edges.addAll(Edge.along(chain));
        }
        return edges;
    }

    private List<List<Integer>> cut(Predicate<Gap> isBreak) {
        List<List<Integer>> pieces = new ArrayList<>();
        for (Item item : items) {
            if (pieces.isEmpty() || isBreak.test(item.gap())) {
                pieces.add(new ArrayList<>());
            }
            pieces.get(pieces.size() - 1).add(item.node());
        }
        return pieces;
    }

    private static List<Set<Integer>> asSets(List<List<Integer>> groups) {
        return groups.stream().<Set<Integer>>map(TreeSet::new).toList();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof NodeList other && items.equals(other.items);
    }

    @Override
    public int hashCode() {
        return items.hashCode();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Item item : items) {
            String between =
                    switch (item.gap()) {
                        case ARROW -> " -> ";
                        case DASH, SPACED_DASH -> "-";
                        case LINE, BAR -> " | ";
                        default -> ", ";
                    };
            text.append(text.length() == 0 ? "" : between).append(nodes.names.get(item.node()));
        }
        return text.toString();
    }
}

package pivotlab.exercise.nodes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.answer.Nodes;
import pivotlab.network.Edge;
import pivotlab.syntax.Passage;

/**
 * Reads the paths, sets and lists of edges that students write with the names of nodes.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class NodeListReader {
    private final Nodes nodes;

    public NodeListReader(NodeNames names, String noun) {
        this(names, noun, Map.of());
    }

    public NodeListReader(NodeNames names, String noun, Map<String, Integer> aliases) {
        nodes = new Nodes(names.names(), noun, aliases);
    }

    public Optional<Integer> find(String name) {
        return nodes.find(name);
    }

    public List<Integer> walk(Passage passage) {
        return nodes.walk().read(passage);
    }

    public List<Integer> cycle(Passage passage) {
        return nodes.cycle().read(passage);
    }

    public Set<Edge> edges(Passage passage) {
        return nodes.edges().read(passage);
    }

    public Set<Integer> set(Passage passage) {
        return nodes.set().read(passage);
    }

    public List<Set<Integer>> sets(Passage passage) {
        return nodes.lists().read(passage).sets();
    }

    public List<Set<Integer>> rounds(Passage passage) {
        return nodes.lists().read(passage).rounds();
    }

    public List<List<Integer>> chains(Passage passage) {
        return nodes.lists().read(passage).chains();
    }

    public static List<Integer> reversed(List<Integer> nodes) {
        List<Integer> reversed = new ArrayList<>(nodes);
        Collections.reverse(reversed);
        return reversed;
    }
}

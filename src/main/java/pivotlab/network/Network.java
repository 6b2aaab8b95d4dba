package pivotlab.network;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.math.Rational;

/** Arcs with capacities, a source and a sink. Two nodes have at most one arc in each direction. */
public record Network(int size, List<Arc> arcs, int source, int sink) {
    /** An arc carries flow only from its first node to its second. */
    public record Arc(int from, int to, Rational capacity) {
        public boolean leaves(Set<Integer> side) {
            return side.contains(from) && !side.contains(to);
        }
    }

    public Network {
        arcs = List.copyOf(arcs);
    }

    /** The position of the arc from one node to another, or -1. */
    public int indexOf(int from, int to) {
        for (int i = 0; i < arcs.size(); i++) {
            if (arcs.get(i).from() == from && arcs.get(i).to() == to) {
                return i;
            }
        }
        return -1;
    }

    public boolean hasArc(int from, int to) {
        return indexOf(from, to) >= 0;
    }

    /** Whether an arc runs between two nodes, either way. */
    public boolean joins(int one, int other) {
        return hasArc(one, other) || hasArc(other, one);
    }

    public boolean isCut(Set<Integer> side) {
        return side.contains(source) && !side.contains(sink);
    }

    public List<Arc> leaving(Set<Integer> side) {
        return arcs.stream().filter(arc -> arc.leaves(side)).toList();
    }

    public Rational capacityOf(Set<Integer> side) {
        return leaving(side).stream().map(Arc::capacity).reduce(Rational.ZERO, Rational::add);
    }

    /** The nodes that are not on a side. */
    public Set<Integer> otherSide(Set<Integer> side) {
        return IntStream.range(0, size)
                .boxed()
                .filter(node -> !side.contains(node))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

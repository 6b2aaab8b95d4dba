package pivotlab.exercise.maxflow;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.nodes.Miswritings;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.marking.Fault;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.network.Network;

/** Says what keeps a list of nodes from being an augmenting path. */
record Paths(NamedFlow start) {
    static final Mistake NOT_A_PATH = new Mistake("not-a-path");
    static final Mistake FULL_ARC = new Mistake("full-arc");
    static final Mistake EMPTY_BACKWARD_ARC = new Mistake("empty-backward-arc");

    /** Whether the nodes lead from the source to the sink, whatever the flow. */
    boolean isPath(List<Integer> nodes) {
        return breakIn(nodes).isEmpty();
    }

    boolean augments(Flow flow, List<Integer> nodes) {
        return isPath(nodes) && flow.bottleneck(nodes).signum() > 0;
    }

    /** The paths that a list of nodes could be, but for a slip of the pen. */
    List<List<Integer>> nearby(List<Integer> nodes) {
        return Miswritings.of(nodes, start.network().size()).stream()
                .filter(this::isPath)
                .toList();
    }

    /** Why some nodes do not augment a flow. */
    Fault explain(Flow flow, List<Integer> nodes) {
        return breakIn(nodes).orElseGet(() -> {
            int step = flow.rooms(nodes).indexOf(Rational.ZERO);
            return blocked(nodes.get(step), nodes.get(step + 1));
        });
    }

    /** Why a step along an arc has no room. */
    Fault blocked(int from, int to) {
        return start.network().hasArc(from, to)
                ? Fault.of(FULL_ARC, "max-flow.full-arc", start.names().arc(from, to))
                : Fault.of(
                        EMPTY_BACKWARD_ARC, "max-flow.empty-arc", start.names().arc(to, from));
    }

    Optional<Fault> breakIn(List<Integer> nodes) {
        Network network = start.network();
        NodeNames names = start.names();
        if (nodes.get(0) != network.source() || nodes.get(nodes.size() - 1) != network.sink()) {
            return Optional.of(
                    Fault.of(NOT_A_PATH, "max-flow.wrong-ends", names.of(network.source()), names.of(network.sink())));
        }
        for (int i = 1; i < nodes.size(); i++) {
            String name = names.of(nodes.get(i));
            if (nodes.indexOf(nodes.get(i)) < i) {
                return Optional.of(Fault.of(NOT_A_PATH, "max-flow.node-twice", name));
            }
            if (!network.joins(nodes.get(i - 1), nodes.get(i))) {
                return Optional.of(Fault.of(NOT_A_PATH, "max-flow.no-arc", names.of(nodes.get(i - 1)), name));
            }
        }
        return Optional.empty();
    }
}

package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.network.Network;

/** Says what keeps a list of nodes from being an augmenting path. */
record PathJudge(NamedFlow start) {
    static final Mistake NOT_A_PATH = new Mistake("not-a-path");
    static final Mistake FULL_ARC = new Mistake("full-arc");
    static final Mistake EMPTY_BACKWARD_ARC = new Mistake("empty-backward-arc");

    /** Why the nodes are no path from the source to the sink, whatever the flow. */
    Optional<Judgement> broken(List<Integer> path) {
        Network network = start.network();
        NodeNames names = start.names();
        if (path.get(0) != network.source() || path.get(path.size() - 1) != network.sink()) {
            return notAPath("A path must start at the source, " + names.of(network.source()) + ", and end at the sink, "
                    + names.of(network.sink()) + ".");
        }
        for (int i = 1; i < path.size(); i++) {
            if (path.indexOf(path.get(i)) < i) {
                return notAPath("This path visits node " + names.of(path.get(i)) + " twice.");
            }
            if (!network.joins(path.get(i - 1), path.get(i))) {
                return notAPath(
                        "No arc joins nodes " + names.of(path.get(i - 1)) + " and " + names.of(path.get(i)) + ".");
            }
        }
        return Optional.empty();
    }

    /** Names the first step of a path that has no room. */
    Judgement blocked(Flow flow, List<Integer> path, boolean near) {
        int step = flow.rooms(path).indexOf(Rational.ZERO);
        int from = path.get(step);
        int to = path.get(step + 1);
        boolean forward = start.network().hasArc(from, to);
        Mistake mistake = forward ? FULL_ARC : EMPTY_BACKWARD_ARC;
        String message = forward
                ? "The arc " + start.names().arc(from, to) + " is already full, so the path cannot use it."
                : "The path goes backward along " + start.names().arc(to, from) + ", which carries no flow to undo.";
        return Judgement.fault(near, mistake, message);
    }

    /** The paths that differ from a list of nodes by one changed, added or left out, or by two exchanged. */
    List<List<Integer>> nearby(List<Integer> path) {
        if (path.size() > start.network().size() + 1) {
            return List.of();
        }
        Set<List<Integer>> edits = new LinkedHashSet<>();
        for (int i = 0; i <= path.size(); i++) {
            for (int node = 0; node < start.network().size(); node++) {
                edits.add(spliced(path, i, i, List.of(node)));
                edits.add(spliced(path, i, i + 1, List.of(node)));
            }
            edits.add(spliced(path, i, i + 1, List.of()));
            if (i + 1 < path.size()) {
                edits.add(spliced(path, i, i + 2, List.of(path.get(i + 1), path.get(i))));
            }
        }
        return edits.stream()
                .filter(edit ->
                        !edit.isEmpty() && !edit.equals(path) && broken(edit).isEmpty())
                .toList();
    }

    private static List<Integer> spliced(List<Integer> path, int from, int to, List<Integer> middle) {
        List<Integer> spliced = new ArrayList<>(path.subList(0, from));
        spliced.addAll(middle);
        spliced.addAll(path.subList(Math.min(to, path.size()), path.size()));
        return spliced;
    }

    private static Optional<Judgement> notAPath(String message) {
        return Optional.of(Judgement.wrong(NOT_A_PATH, message));
    }
}

package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import pivotlab.answer.NodeList;
import pivotlab.messages.Message;
import pivotlab.network.Flow;
import pivotlab.syntax.Unreadable;

/**
 * Makes sense of rounds that are written as the arcs along which the labels pass: {@code 1->3} or {@code 3<-2, 3->5}.
 */
final class LabellingArcs {

    private LabellingArcs() {}

    /** The new nodes of each round; empty unless this is a list of arcs that each lead on from a label. */
    static Optional<List<Set<Integer>>> rounds(NodeList list, NamedFlow start, Set<Integer> labelled) {
        Set<Integer> earlier = new TreeSet<>(labelled);
        Set<Integer> round = new TreeSet<>();
        List<Set<Integer>> rounds = new ArrayList<>();
        for (List<Integer> ends : list.arrows()) {
            if (!start.network().joins(ends.get(0), ends.get(1))) {
                return Optional.empty();
            }
            if (Collections.disjoint(ends, earlier)) {
                if (Collections.disjoint(ends, round)) {
                    return Optional.empty();
                }
                // An arc from a node of this round begins the next.
                rounds.add(round);
                earlier.addAll(round);
                round = new TreeSet<>();
            }
            refuseWrongArcToRightNode(start.names().arc(ends.get(0), ends.get(1)), ends, earlier, start.flow());
            round.addAll(ends);
            round.removeAll(earlier);
        }
        rounds.add(round);
        return round.isEmpty() ? Optional.empty() : Optional.of(rounds);
    }

    /** Only nodes are marked, so a wrong reason for a right label would pass unseen. */
    private static void refuseWrongArcToRightNode(String arc, List<Integer> ends, Set<Integer> labelled, Flow flow) {
        int from = labelled.contains(ends.get(0)) ? ends.get(0) : ends.get(1);
        int to = labelled.contains(ends.get(0)) ? ends.get(1) : ends.get(0);
        if (flow.room(from, to).signum() <= 0 && flow.beyond(labelled).contains(to)) {
            throw new Unreadable(Message.of("max-flow.unreadable-round", Unreadable.quote(arc)));
        }
    }
}

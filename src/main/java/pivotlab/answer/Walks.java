package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pivotlab.messages.Message;

/** Makes one walk of the pieces in which it is written. */
final class Walks {
    private Walks() {}

    /** Puts pieces end to end, turning round any that is written the other way, as a backward arc may be. */
    static List<Integer> joined(List<List<Integer>> chains) {
        for (List<Integer> first : List.of(chains.get(0), reversed(chains.get(0)))) {
            List<Integer> walk = new ArrayList<>(first);
            if (extend(walk, new ArrayList<>(chains.subList(1, chains.size())))) {
                return walk;
            }
        }
        throw new Misfit(Message.of("reading.pieces-apart"));
    }

    static boolean isClosed(List<Integer> walk) {
        return walk.size() > 1 && walk.get(0).equals(walk.get(walk.size() - 1));
    }

    static List<Integer> reversed(List<Integer> nodes) {
        List<Integer> reversed = new ArrayList<>(nodes);
        Collections.reverse(reversed);
        return reversed;
    }

    private static boolean extend(List<Integer> walk, List<List<Integer>> left) {
        while (!left.isEmpty()) {
            int end = walk.get(walk.size() - 1);
            Optional<List<Integer>> next = left.stream()
                    .filter(chain -> chain.get(0) == end || chain.get(chain.size() - 1) == end)
                    .findFirst();
            if (next.isEmpty()) {
                return false;
            }
            left.remove(next.get());
            List<Integer> onward = next.get().get(0) == end ? next.get() : reversed(next.get());
            walk.addAll(onward.subList(1, onward.size()));
        }
        return true;
    }
}

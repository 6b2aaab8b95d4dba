package pivotlab.exercise.nodes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** The ways to write a path or a cycle down with one slip of the pen. */
@API(status = API.Status.INTERNAL)
public final class Miswritings {
    private Miswritings() {}

    /** The lists that differ from one by a node changed, added or left out, or by two neighbours exchanged. */
    public static List<List<Integer>> of(List<Integer> walk, int nodes) {
        if (walk.size() > nodes + 1) {
            return List.of();
        }
        Set<List<Integer>> edits = new LinkedHashSet<>();
        for (int i = 0; i <= walk.size(); i++) {
            for (int node = 0; node < nodes; node++) {
                edits.add(spliced(walk, i, i, List.of(node)));
                edits.add(spliced(walk, i, i + 1, List.of(node)));
            }
            edits.add(spliced(walk, i, i + 1, List.of()));
            if (i + 1 < walk.size()) {
                edits.add(spliced(walk, i, i + 2, List.of(walk.get(i + 1), walk.get(i))));
            }
        }
        return edits.stream()
                .filter(edit -> !edit.isEmpty() && !edit.equals(walk))
                .toList();
    }

    private static List<Integer> spliced(List<Integer> walk, int from, int to, List<Integer> middle) {
        List<Integer> spliced = new ArrayList<>(walk.subList(0, from));
        spliced.addAll(middle);
        spliced.addAll(walk.subList(Math.min(to, walk.size()), walk.size()));
        return spliced;
    }
}

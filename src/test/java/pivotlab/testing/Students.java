package pivotlab.testing;

import java.util.List;
import java.util.Set;
import pivotlab.exercise.Problem;

/**
 * Invented students of one type, for the laws of marking. They do their own mathematics, and never call the marker.
 * The suite finds them by name: {@code FooType} has a public {@code FooStudents} in its package.
 */
public interface Students {
    /**
     * Sheets with one slip each, carried faithfully to the end: a wrong number at each entry in turn, and each named
     * mistake. A slip that leaves the answer right, or makes it trivial, is left out.
     */
    List<Invented> slips(Problem problem);

    /** Sheets that want marks without the work: the statement copied back, a trivial choice, a made-up last step. */
    List<Invented> fakes(Problem problem);

    /** Sheets that carry out a wrong method properly. */
    default List<Invented> wrongMethods(Problem problem) {
        return List.of();
    }

    /** Right answers that take longer than the key. */
    default List<Invented> longWays(Problem problem) {
        return List.of();
    }

    /** The keys that a right answer may leave out, because the other entries say the same. */
    default Set<String> optionalKeys() {
        return Set.of();
    }

    /** The keys that hold a choice among so few that a near miss could be chance, and not a computed value. */
    default Set<String> choiceKeys() {
        return Set.of();
    }
}

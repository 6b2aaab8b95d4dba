package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.lp.Pivot;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/**
 * What a {@code pivot:} entry says, by column.
 *
 * @param leaving empty if the student names one variable, and says that it has no partner
 * @param directed whether it says which variable enters; if not, the basis does
 */
public record PivotChoice(int entering, Optional<Integer> leaving, boolean directed) {

    public static PivotChoice read(Passage passage, Names names) {
        return shape(names, List.of()).read(passage);
    }

    /** A pivot on a state with this basis, in the order of its rows. */
    @API(status = API.Status.INTERNAL)
    public static Shape<PivotChoice> shape(Names names, List<Integer> basis) {
        return shape(names, basis, column -> false);
    }

    /** {@code hasNoPartner} tells the variables for which "x2 enters" alone is a whole answer. */
    static Shape<PivotChoice> shape(Names names, List<Integer> basis, IntPredicate hasNoPartner) {
        return Shapes.pivot(names, basis.size()).map(named -> {
            if (!named.hasPartner() && !named.alone() && !hasNoPartner.test(named.first())) {
                throw new Unreadable(
                        Message.of("pivoting.one-name", names.variables().get(named.first())));
            }
            Optional<Integer> leaving = named.second().or(() -> named.row().map(row -> basis.get(row - 1)));
            return new PivotChoice(named.first(), leaving, named.directed());
        });
    }

    /** The exchange, turned round if it was undirected and only that way fits the basis. */
    public Optional<Pivot> pivotFrom(List<Integer> basis) {
        return leaving.map(other -> !directed && basis.contains(entering) && !basis.contains(other)
                ? new Pivot(other, entering)
                : new Pivot(entering, other));
    }

    // Written out, since the generated ones are slow to link at each start.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof PivotChoice other
                && entering == other.entering
                && leaving.equals(other.leaving)
                && directed == other.directed;
    }

    @Override
    public int hashCode() {
        return 31 * entering + leaving.hashCode();
    }
}

package pivotlab.exercise.unimodular;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.marking.Written;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** A list of points as written, in which a rounded point stands for the vertex that it rounds. */
record WrittenPoints(List<List<Numeral>> points, List<Vector> vertices, Decimals decimals)
        implements Written<List<Vector>> {
    @Override
    public Optional<List<Vector>> find(Predicate<List<Vector>> test, List<List<Vector>> known) {
        return Optional.of(meant()).filter(test);
    }

    @Override
    public List<Vector> meant() {
        return readBy(decimals);
    }

    @Override
    public Optional<List<Vector>> findRoughly(Predicate<List<Vector>> test, List<List<Vector>> known) {
        return Optional.of(readBy(Decimals.ANY)).filter(test);
    }

    private List<Vector> readBy(Decimals rule) {
        return points.stream()
                .map(point -> rule.find(point, vertices::contains, vertices).orElseGet(() -> Numeral.values(point)))
                .distinct()
                .toList();
    }
}

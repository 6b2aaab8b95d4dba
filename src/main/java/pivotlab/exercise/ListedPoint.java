package pivotlab.exercise;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.lp.Variable;
import pivotlab.marking.WrittenNumbers;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;

/**
 * One point of a list, as a student typed it.
 *
 * @param slacks the values that follow the coordinates, if any, by their position among all the variables
 */
public record ListedPoint(List<Numeral> coordinates, Map<Integer, Numeral> slacks) {

    /** Points in brackets, or one a line, or between semicolons; {@code none} is no points. */
    @API(status = API.Status.INTERNAL)
    public static Shape<List<ListedPoint>> list(Names names, int size) {
        return Shapes.points(names, size)
                .map(points -> points.stream()
                        .map(point -> new ListedPoint(point.entries(), point.extras()))
                        .toList())
                .orNone(List.of());
    }

    /** The names of some coordinates, of which the first three may also be called x, y and z. */
    @API(status = API.Status.INTERNAL)
    public static Names axes(List<Variable> coordinates) {
        Names names = Names.of(coordinates);
        List<String> letters = List.of("x", "y", "z");
        for (int axis = 0; axis < Math.min(coordinates.size(), letters.size()); axis++) {
            names.alias(letters.get(axis), coordinates.get(axis));
        }
        return names;
    }

    /** Reads points that stand in brackets, or one a line, or between semicolons; {@code none} is no points. */
    public static List<ListedPoint> readAll(Passage passage, Names names, int size) {
        return list(names, size).read(passage);
    }

    /** Points as {@link #readAll} reads them back. */
    public static String write(List<Vector> points) {
        return points.isEmpty() ? "none" : points.stream().map(Vector::toString).collect(Collectors.joining("\n"));
    }

    /** Whether this is the point with these values, which go on to its slacks if the names read included them. */
    public boolean is(Vector values, Decimals decimals) {
        return decimals.accepts(coordinates, values.slice(0, coordinates.size()))
                && slacks.entrySet().stream()
                        .allMatch(slack -> decimals.accepts(slack.getValue(), values.get(slack.getKey())));
    }

    public Vector meant(Decimals decimals) {
        return WrittenNumbers.of(coordinates, decimals).meant();
    }

    @Override
    public String toString() {
        return coordinates.stream().map(Numeral::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}

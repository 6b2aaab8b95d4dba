package pivotlab.exercise;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A graph or network to be drawn. Where its nodes go depends only on the arrangement and on which are linked, so every
 * figure of one problem has the same shape, and the shape gives no answer away. Names and labels are formulas.
 */
public record Diagram(Arrangement arrangement, boolean directed, List<Vertex> vertices, List<Link> links) {
    /** How the nodes lie on the page. */
    public sealed interface Arrangement {}

    /** Wherever the links cross least. */
    public record Free() implements Arrangement {}

    /** From one node at the left to another at the right. */
    public record Across(int left, int right) implements Arrangement {}

    /** The first {@code upper} nodes in a row above the rest. */
    public record TwoRows(int upper) implements Arrangement {}

    /** How much a link stands out. */
    public enum Style {
        PLAIN,
        STRESSED,
        FAINT
    }

    /** A node. */
    public record Vertex(String name, boolean shaded) {}

    /** An edge or arc between two nodes, by their positions in the list; the label may be empty. */
    public record Link(int from, int to, String label, Style style) {}

    /** Nodes with these names, of which some are shaded. */
    public static List<Vertex> vertices(List<String> names, Collection<Integer> shaded) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Vertex(names.get(i), shaded.contains(i)))
                .toList();
    }
}

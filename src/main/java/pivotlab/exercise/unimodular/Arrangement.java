package pivotlab.exercise.unimodular;

import java.util.List;
import java.util.Optional;
import pivotlab.answer.Indices;
import pivotlab.answer.Slot;
import pivotlab.exercise.ModelEntry;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.syntax.Key;

/** The ways to arrange a matrix that prove it totally unimodular, each with its entry on the sheet. */
enum Arrangement {
    ROW_SPLIT("row", true),
    COLUMN_SPLIT("column", true),
    ROW_ORDER("row", false),
    COLUMN_ORDER("column", false);

    /**
     * An arrangement that works.
     *
     * @param lines the order, or the first group of the split
     * @param others the second group of the split
     */
    record Found(Arrangement kind, Structure structure, List<Integer> lines, List<Integer> others) {
        ModelEntry entry() {
            return ModelEntry.of(
                    kind.key(), IndexLists.listed(lines) + (others.isEmpty() ? "" : " | " + IndexLists.listed(others)));
        }
    }

    private final String line;
    private final boolean split;

    Arrangement(String line, boolean split) {
        this.line = line;
        this.split = split;
    }

    /** One that works for the whole matrix if there is any, and otherwise for its core. */
    static Optional<Found> find(Matrix matrix) {
        for (boolean whole : List.of(true, false)) {
            for (Arrangement kind : values()) {
                Matrix turned = kind.turn(matrix);
                Structure structure = whole ? Structure.whole(turned) : Structure.core(turned);
                Optional<List<Integer>> lines = kind.split ? structure.findSplit() : structure.findOrder();
                if (lines.isPresent()) {
                    List<Integer> others = structure.rows().stream()
                            .filter(row -> !lines.get().contains(row))
                            .toList();
                    return Optional.of(new Found(kind, structure, lines.get(), others));
                }
            }
        }
        return Optional.empty();
    }

    Key key() {
        return split
                ? Key.line(line + "-split", line + " partition", line + " groups")
                : Key.line(line + "-order", line + " ordering", line + " permutation");
    }

    /** The order as one list, or the one or two groups of the split. */
    Slot<List<List<Integer>>> slot(Matrix matrix) {
        Indices lines = Indices.of(line, turn(matrix).height()).unchecked();
        return new Slot<>(key(), split ? lines.split() : lines.list().map(List::of));
    }

    /** The matrix with the lines that are arranged as its rows. */
    Matrix turn(Matrix matrix) {
        return isOfRows() ? matrix : matrix.transpose();
    }

    /** What is arranged: "row" or "column". */
    String line() {
        return line;
    }

    /** What the arrangement is checked in. */
    String crossLine() {
        return isOfRows() ? "column" : "row";
    }

    boolean isSplit() {
        return split;
    }

    boolean isOfRows() {
        return this == ROW_SPLIT || this == ROW_ORDER;
    }
}

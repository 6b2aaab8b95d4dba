package pivotlab.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import pivotlab.document.TextLine.Cell;

/** Lines up the cells of neighbouring lines, so that an empty cell keeps its place. */
final class Columns {
    private static final int MOST = 100;

    private Columns() {}

    /** Where the cells do not fall into columns, each line simply gives its own. */
    static List<List<String>> of(List<TextLine> lines, Function<Cell, String> text) {
        TreeMap<Double, Integer> starts = new TreeMap<>();
        double reach = Double.NEGATIVE_INFINITY;
        for (Cell cell : lines.stream()
                .flatMap(line -> line.cells().stream())
                .sorted(Comparator.comparingDouble(Cell::left))
                .toList()) {
            if (cell.left() > reach) {
                starts.put(cell.left(), starts.size());
            }
            reach = Math.max(reach, cell.right());
        }
        int widest = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<List<String>> rows = new ArrayList<>();
        for (TextLine line : lines) {
            List<String> row = new ArrayList<>();
            for (Cell cell : line.cells()) {
                int column = starts.floorEntry(cell.left()).getValue();
                while (starts.size() <= Math.min(MOST, widest + 1)
                        && line.cells().size() < widest
                        && row.size() < column) {
                    row.add("");
                }
                row.add(text.apply(cell));
            }
            rows.add(row);
        }
        return rows;
    }
}

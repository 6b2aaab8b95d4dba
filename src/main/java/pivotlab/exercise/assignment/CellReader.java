package pivotlab.exercise.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pivotlab.math.Rational;
import pivotlab.syntax.MatrixReader;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Reads cells and assignments. A table has at most nine rows, so each index is one digit. */
final class CellReader {
    static final int MOST_ROWS = 9;

    private static final Pattern CELL = Pattern.compile(
            "(?i)(?<!\\d)(?:r(?:ow)?\\s*+)?(\\d)\\s*+(?:,|:|-+>?|to)?\\s*+" + "(?:c(?:ol(?:umn)?)?\\s*+)?(\\d)(?!\\d)");
    private static final Pattern BETWEEN_CELLS = Pattern.compile("(?i)and|then|cells?|[\\s,;.()\\[\\]{}<>_x-]");
    private static final Pattern LINE = Pattern.compile("(?i)\\b([rc])(?:ow|ol(?:umn)?)?\\s*+(\\d)\\b");

    private CellReader() {}

    /** {@code (1, 2), (2, 3)}, {@code x12 x23} or {@code 1->2, 2->3}. */
    static List<Cell> cells(Passage passage) {
        String text = passage.text();
        List<Cell> cells = CELL.matcher(text)
                .results()
                .map(match -> new Cell(index(match.group(1)), index(match.group(2))))
                .toList();
        if (cells.isEmpty() || !isOnlyPunctuation(CELL.matcher(text).replaceAll(""))) {
            throw new Unreadable(Unreadable.quote(text) + " is not a list of cells, such as (1, 2), (3, 2)");
        }
        return cells;
    }

    /** Cells, or a walk through rows and columns such as {@code r1 c2 r3 c1 r1}. */
    static List<Cell> cycle(Passage passage) {
        String text = passage.text();
        List<String> walk = new ArrayList<>(LINE.matcher(text)
                .results()
                .map(match -> match.group(1).toLowerCase(Locale.ROOT) + match.group(2))
                .toList());
        if (walk.size() > 1 && walk.get(0).equals(walk.get(walk.size() - 1))) {
            walk.remove(walk.size() - 1);
        }
        if (walk.isEmpty()
                || Set.copyOf(walk).size() < walk.size()
                || !isOnlyPunctuation(LINE.matcher(text).replaceAll(""))) {
            return cells(passage);
        }
        List<Cell> cells = new ArrayList<>();
        for (int k = 0; k < walk.size(); k++) {
            String here = walk.get(k);
            String next = walk.get((k + 1) % walk.size());
            if (here.charAt(0) == next.charAt(0)) {
                throw new Unreadable("a cycle goes from a row to a column and back, as in r1 c2 r3 c1");
            }
            String row = here.startsWith("r") ? here : next;
            String column = here.startsWith("r") ? next : here;
            cells.add(new Cell(index(row.substring(1)), index(column.substring(1))));
        }
        return cells;
    }

    /** Each row's column, from 0: typed as a list, as cells, or as a matrix of zeros and ones. */
    static List<Integer> columns(Passage passage, int size) {
        List<Function<Passage, List<Integer>>> forms = List.of(
                typed -> fromList(typed, size), typed -> fromMatrix(typed, size), typed -> fromCells(typed, size));
        for (Function<Passage, List<Integer>> form : forms) {
            List<Integer> columns = orNothing(form, passage);
            if (columns.size() == size && columns.stream().allMatch(column -> 0 <= column && column < size)) {
                return columns;
            }
        }
        throw new Unreadable("give " + size + " numbers from 1 to " + size + ": the column of each row in turn");
    }

    private static List<Integer> orNothing(Function<Passage, List<Integer>> form, Passage passage) {
        try {
            return form.apply(passage);
        } catch (Unreadable inAnotherForm) {
            return List.of();
        }
    }

    private static List<Integer> fromList(Passage passage, int size) {
        String text = passage.text();
        boolean runTogether = text.matches("\\W*\\d{" + size + "}\\W*");
        return VectorReader.wholeNumbers(runTogether ? Passage.of(text.replaceAll("(?<=\\d)(?=\\d)", " ")) : passage)
                .stream()
                .map(number -> number - 1)
                .toList();
    }

    private static List<Integer> fromMatrix(Passage passage, int size) {
        return MatrixReader.read(passage, size, List.of(size)).values().rows().stream()
                .filter(row -> row.support().size() == 1 && row.sum().equals(Rational.ONE))
                .map(row -> row.support().get(0))
                .toList();
    }

    private static List<Integer> fromCells(Passage passage, int size) {
        List<Cell> cells = cells(passage).stream()
                .sorted(Comparator.comparingInt(Cell::row))
                .toList();
        boolean eachRowOnce = cells.stream()
                .map(Cell::row)
                .toList()
                .equals(IntStream.range(0, size).boxed().toList());
        return eachRowOnce ? cells.stream().map(Cell::column).toList() : List.of();
    }

    private static boolean isOnlyPunctuation(String text) {
        return BETWEEN_CELLS.matcher(text).replaceAll("").isEmpty();
    }

    private static int index(String digit) {
        return Integer.parseInt(digit) - 1;
    }
}

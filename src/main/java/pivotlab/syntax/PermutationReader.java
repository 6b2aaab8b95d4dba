package pivotlab.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** Reads the column, from 0, of each row. A student may use a column twice. */
public final class PermutationReader {
    /** Variables with the value that they share: "x13 = x21 = 1" or "x13, x21 = 1". */
    private static final Pattern VALUED =
            Pattern.compile("(?i)((?:x[_({]*+\\d,? ?\\d[)}]?\\s*+[=,]\\s*+){1,81}+)(?<=[=\\s])([01])(?![\\d/]|\\.\\d)");

    private static final Pattern REST_ZERO =
            Pattern.compile("(?i)\\b(?:all |the )*+(?:others?|rest)(?: are)?[= ]++(?:0|zero)\\.?$");

    private PermutationReader() {}

    /** Reads {@code (2, 3, 1)}, {@code 231}, cells, {@code x12 = x23 = x31 = 1} or a matrix of zeros and ones. */
    public static List<Integer> read(Passage passage, int size) {
        String text = passage.text();
        if (text.chars().filter(Character::isDigit).count() >= (long) size * size
                && text.contains("0")
                && !VALUED.matcher(text).find()) {
            return fromMatrix(MatrixReader.read(passage, size, List.of(size)).values());
        }
        List<Supplier<List<Integer>>> forms = List.of(() -> fromList(text, size), () -> fromCells(text, size));
        for (Supplier<List<Integer>> form : forms) {
            List<Integer> columns = orNothing(form);
            if (columns.size() == size && columns.stream().allMatch(column -> 0 <= column && column < size)) {
                return columns;
            }
        }
        throw new Unreadable("give " + size + " numbers from 1 to " + size + ": the column of each row in turn");
    }

    private static List<Integer> orNothing(Supplier<List<Integer>> form) {
        try {
            return form.get();
        } catch (Unreadable inAnotherForm) {
            return List.of();
        }
    }

    private static List<Integer> fromList(String text, int size) {
        boolean runTogether = text.matches("\\D*+\\d{" + size + "}\\D*+");
        String list = runTogether ? text.replaceAll("(?<=\\d)(?=\\d)", " ") : text;
        return VectorReader.wholeNumbers(Passage.of(list)).stream()
                .map(number -> number - 1)
                .toList();
    }

    private static List<Integer> fromCells(String text, int size) {
        String ones = VALUED.matcher(REST_ZERO.matcher(text).replaceFirst(""))
                .replaceAll(
                        valued -> valued.group(2).equals("1") ? valued.group(1).replace('=', ',') : "");
        List<Map.Entry<Integer, Integer>> cells = Cells.read(ones.replaceFirst("^\\p{L}++\\s*+=", ""), Map::entry);
        Map<Integer, Integer> columns = new TreeMap<>();
        cells.forEach(cell -> columns.put(cell.getKey(), cell.getValue()));
        boolean eachRowOnce = cells.size() == size && IntStream.range(0, size).allMatch(columns::containsKey);
        return eachRowOnce ? List.copyOf(columns.values()) : List.of();
    }

    private static List<Integer> fromMatrix(Matrix matrix) {
        List<Integer> columns = new ArrayList<>();
        for (Vector row : matrix.rows()) {
            if (row.support().size() != 1 || !row.sum().equals(Rational.ONE)) {
                throw new Unreadable(
                        "row " + (columns.size() + 1) + " of the matrix should hold a single 1 among zeros");
            }
            columns.add(row.support().get(0));
        }
        return columns;
    }
}

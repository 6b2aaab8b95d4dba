package pivotlab.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import pivotlab.work.Memo;

/**
 * A table in a CSV file, however a spreadsheet saved it.
 *
 * @param text the whole file
 * @param rows those below the header that are not empty
 */
public record Spreadsheet(String text, char delimiter, Row header, List<Row> rows) {
    private static final String DELIMITERS = ",;\t|";
    private static final int MOST_BYTES = 20_000_000;
    private static final Pattern PROTECTED = Pattern.compile("^(?:=\"(.*)\"|'(.*))$");
    private static final Memo<String, String> FOLDED =
            new Memo<>(251, header -> header.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""));

    /** The cells, without stray spaces, and the line on which they start. */
    public record Row(int line, List<String> cells) {
        /** Empty for a column of -1, or one past the row's end. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** The column of the first of these headers that this row has, or -1. Only letters and digits count. */
        public int find(List<String> headers) {
            List<String> folded = cells.stream().map(cell -> FOLDED.get(cell)).toList();
            return headers.stream()
                    .mapToInt(folded::indexOf)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
        }
    }

    /**
     * Reads the table whose header is the first row with one of these columns.
     *
     * @param example a header to suggest if there is none
     */
    public static Spreadsheet read(Path path, List<String> keyColumn, String example) {
        return find(path, keyColumn)
                .orElseThrow(() -> new InputException(
                        path.toString(),
                        1,
                        "no row is a header with the column `" + keyColumn.get(0) + "`; start the file with the line "
                                + example));
    }

    /** The table, unless no row has one of these columns. */
    public static Optional<Spreadsheet> find(Path path, List<String> keyColumn) {
        String text = Encodings.read(path, MOST_BYTES);
        return delimiter(text, keyColumn).flatMap(delimiter -> {
            List<Row> all = rows(path, text, delimiter);
            return all.stream()
                    .filter(row -> row.find(keyColumn) >= 0)
                    .findFirst()
                    .map(header -> table(path, text, delimiter, header, all));
        });
    }

    private static Spreadsheet table(Path path, String text, char delimiter, Row header, List<Row> all) {
        List<Row> rows = all.stream()
                .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
                .toList();
        for (Row row : rows) {
            if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        path.toString(),
                        row.line(),
                        "this row has more cells than the header; put text with a `" + delimiter
                                + "` in double quotes");
            }
        }
        return new Spreadsheet(text, delimiter, header, rows);
    }

    /** A cell without what keeps a spreadsheet from dropping its zeros: {@code ="007"} or {@code '007}. */
    public static String unprotected(String cell) {
        return PROTECTED.matcher(cell).replaceFirst("$1$2");
    }

    /** The delimiter that makes some line a header with the most cells. */
    private static Optional<Character> delimiter(String text, List<String> keyColumn) {
        return text.lines()
                .flatMap(line -> DELIMITERS
                        .chars()
                        .mapToObj(code -> (char) code)
                        .filter(delimiter -> loosely(line, delimiter).find(keyColumn) >= 0)
                        .max(Comparator.comparingInt(
                                delimiter -> loosely(line, delimiter).cells().size()))
                        .stream())
                .findFirst();
    }

    private static Row loosely(String line, char delimiter) {
        return new Row(0, List.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1)));
    }

    private static List<Row> rows(Path path, String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Spreadsheet::tidy).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !cells.get(0).startsWith("# ")) {
                    rows.add(new Row(line, cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    path.toString(),
                    line,
                    "a double quote opens in this row and is never closed; close it or remove it");
        }
        return rows;
    }

    private static String tidy(String cell) {
        if (Letters.allPrintable(cell) && !cell.contains("  ")) {
            return cell.strip();
        }
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replaceAll("[\\u200B\\u200E\\u200F\\u2060]", "")
                .replaceAll("[\\p{Z}\\p{Cc}]+", " ")
                .strip();
    }
}

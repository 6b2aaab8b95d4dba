package pivotlab.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Unreadable;

/** Reads the class list, however a spreadsheet saved it. */
final class Roster {
    private static final String DELIMITERS = ",;\t|";
    private static final int MOST_BYTES = 20_000_000;
    private static final List<String> IDS =
            List.of("id", "studentid", "idnumber", "studentnumber", "studentno", "userid", "username", "login");
    private static final Pattern SPREADSHEET_NUMBER = Pattern.compile("\\d(?:[.,]\\d+)?E\\+\\d+|\\d+\\.0+");

    private record Row(int line, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** The first of these headers that this row has, or -1. */
        int find(List<String> headers) {
            List<String> folded = cells.stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                    .toList();
            return headers.stream()
                    .mapToInt(folded::indexOf)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
        }
    }

    private final String file;

    private Roster(String file) {
        this.file = file;
    }

    static List<Student> read(Path path) {
        return new Roster(path.toString()).students(Encodings.read(path, MOST_BYTES));
    }

    private List<Student> students(String text) {
        List<Row> rows = rows(text, delimiter(text));
        Row header = rows.stream().filter(row -> row.find(IDS) >= 0).findFirst().orElseThrow(this::noHeader);
        int id = header.find(IDS);
        int name = header.find(List.of("name", "fullname", "studentname", "student"));
        int first = header.find(List.of("firstname", "givenname", "first"));
        int last = header.find(List.of("lastname", "surname", "familyname", "last"));
        int email = header.find(List.of("email", "emailaddress", "mail"));
        List<Student> students = new ArrayList<>();
        Map<String, Integer> lineOfId = new HashMap<>();
        for (Row row : rows.subList(rows.indexOf(header) + 1, rows.size())) {
            if (row.cells().equals(header.cells())) {
                continue;
            }
            if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        file,
                        row.line(),
                        "this row has more cells than the header; put a name with a comma in double quotes");
            }
            String studentId = id(row, row.cell(id));
            Integer earlier = lineOfId.put(studentId.toLowerCase(Locale.ROOT), row.line());
            if (earlier != null) {
                throw new InputException(
                        file,
                        row.line(),
                        "the id " + studentId + " is already on line " + earlier + "; give each student one row");
            }
            String fullName = name >= 0 ? row.cell(name) : (row.cell(first) + " " + row.cell(last)).strip();
            students.add(new Student(studentId, fullName, row.cell(email)));
        }
        if (students.isEmpty()) {
            throw new InputException(
                    file, header.line(), "the roster has no students; add a row for each below this header");
        }
        return students;
    }

    private String id(Row row, String cell) {
        // A spreadsheet keeps leading zeros as ="000123" or '000123.
        String id = cell.replaceFirst("^(?:=\"(.*)\"|'(.*))$", "$1$2");
        if (id.isEmpty()) {
            throw new InputException(file, row.line(), "this row has no id; add it, or remove the row");
        }
        if (SPREADSHEET_NUMBER.matcher(id).matches()) {
            throw new InputException(
                    file,
                    row.line(),
                    "a spreadsheet has turned this id into the number " + id
                            + "; format the column as text, and enter the ids again");
        }
        if (!Course.isSafeName(id)) {
            throw new InputException(
                    file,
                    row.line(),
                    "the id " + Unreadable.quote(id) + " cannot be a file's name; use letters, digits and "
                            + ". _ - @ + only, with a letter or digit at each end");
        }
        return id;
    }

    /** The delimiter that makes some line a header with the most cells. */
    private char delimiter(String text) {
        for (String line : text.lines().toList()) {
            Optional<Character> best = DELIMITERS
                    .chars()
                    .mapToObj(code -> (char) code)
                    .filter(delimiter -> loosely(line, delimiter).find(IDS) >= 0)
                    .max(Comparator.comparingInt(
                            delimiter -> loosely(line, delimiter).cells().size()));
            if (best.isPresent()) {
                return best.get();
            }
        }
        throw noHeader();
    }

    private static Row loosely(String line, char delimiter) {
        return new Row(0, List.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1)));
    }

    private List<Row> rows(String text, char delimiter) {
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
                List<String> cells = record.stream().map(Roster::tidy).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !cells.get(0).matches("#(?:\\s.*)")) {
                    rows.add(new Row(line, cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file, line, "a double quote opens in this row and is never closed; close it or remove it");
        }
        return rows;
    }

    private static String tidy(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replaceAll("[\\u200B\\u200E\\u200F\\u2060]", "")
                .replaceAll("[\\p{Z}\\p{Cc}]+", " ")
                .strip();
    }

    private InputException noHeader() {
        return new InputException(
                file, 1, "no row is a header with an `id` column; start the file with the line id,name,email");
    }
}

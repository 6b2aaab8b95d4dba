package pivotlab.lms;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.grading.Tables;
import pivotlab.syntax.Spreadsheet;

/** How one LMS exports its gradebook, and what it takes back. */
interface GradebookFormat {
    /** A column that holds grades; {@code most} is its maximum, if the export tells it. */
    record Column(String heading, String title, Optional<BigDecimal> most) {}

    /** One student's row of the export, and the cell to import for them. */
    record Line(Spreadsheet.Row row, String grade) {}

    Lms lms();

    boolean recognises(Spreadsheet.Row header);

    /** Empty for a row that is no student's. */
    Optional<Person> person(Spreadsheet.Row header, Spreadsheet.Row row);

    List<Column> columns(Spreadsheet table);

    /** The cell for an excused student, if the import has one. */
    default Optional<String> excused() {
        return Optional.empty();
    }

    /** Why a grade should not go in this row, if the export gives a reason. */
    default Optional<String> whyClosed(Spreadsheet.Row header, Spreadsheet.Row row, Column column) {
        return Optional.empty();
    }

    String importFile(Spreadsheet table, Column column, List<Line> lines);

    /** The cell under a heading, which is given in lower case with only its letters and digits. */
    static String cell(Spreadsheet.Row header, Spreadsheet.Row row, String heading) {
        // A spreadsheet may have saved the id 4821 as 4821.0.
        return Spreadsheet.unprotected(row.cell(header.find(List.of(heading)))).replaceFirst("^(\\d+)\\.0$", "$1");
    }

    /** Some of the export's own columns, and then the grade. */
    static List<List<String>> table(Spreadsheet table, List<String> kept, String heading, List<Line> lines) {
        List<Integer> columns = kept.stream()
                .map(name -> table.header().find(List.of(name)))
                .filter(column -> column >= 0)
                .toList();
        return Stream.concat(Stream.of(new Line(table.header(), heading)), lines.stream())
                .map(line -> Stream.concat(
                                columns.stream()
                                        .map(line.row()::cell)
                                        .map(cell -> cell.equals("-") ? cell : Tables.inert(cell)),
                                Stream.of(line.grade()))
                        .toList())
                .toList();
    }

    /** A positive number in any locale: its last point or comma is the decimal mark. */
    static Optional<BigDecimal> maximum(String text) {
        String digits = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("[.,' ](?=.*[.,])", "")
                .replace(',', '.');
        return Optional.of(digits)
                .filter(number -> number.matches("\\d{1,9}(?:\\.\\d{1,9})?(?:E\\+0\\d)?"))
                .map(BigDecimal::new)
                .filter(number -> number.signum() > 0);
    }
}

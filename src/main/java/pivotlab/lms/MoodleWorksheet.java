package pivotlab.lms;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import pivotlab.grading.Tables;
import pivotlab.syntax.Line;
import pivotlab.syntax.Spreadsheet;

/** One assignment's offline grading worksheet. The import has no column of comments, since a blank would erase one. */
final class MoodleWorksheet implements GradebookFormat {
    @Override
    public Lms lms() {
        return Lms.MOODLE;
    }

    @Override
    public boolean recognises(Spreadsheet.Row header) {
        return Stream.of("identifier", "grade", "lastmodifiedgrade")
                .allMatch(heading -> header.find(List.of(heading)) >= 0);
    }

    @Override
    public Optional<Person> person(Spreadsheet.Row header, Spreadsheet.Row row) {
        UnaryOperator<String> cell = heading -> GradebookFormat.cell(header, row, heading);
        return Optional.of(new Person(
                cell.apply("identifier").replaceFirst("^\\D+", ""),
                List.of(cell.apply("idnumber"), cell.apply("username"), cell.apply("emailaddress")),
                cell.apply("fullname")));
    }

    /** A worksheet that grades on a scale has no maximum, and takes no number. */
    @Override
    public List<Column> columns(Spreadsheet table) {
        if (table.header().find(List.of("scale")) >= 0) {
            return List.of();
        }
        Optional<BigDecimal> most = table.rows().stream()
                .flatMap(row ->
                        GradebookFormat.maximum(GradebookFormat.cell(table.header(), row, "maximumgrade")).stream())
                .findFirst();
        return List.of(new Column("Grade", "", most));
    }

    @Override
    public Optional<String> whyClosed(Spreadsheet.Row header, Spreadsheet.Row row, Column column) {
        boolean locked = GradebookFormat.cell(header, row, "gradecanbechanged").equals("No");
        return locked ? Optional.of("locked in Moodle") : Optional.empty();
    }

    @Override
    public String importFile(Spreadsheet table, Column column, List<Line> lines) {
        List<String> kept = List.of("identifier", "fullname", "lastmodifiedgrade");
        return Tables.csv(CSVFormat.RFC4180, GradebookFormat.table(table, kept, column.heading(), lines));
    }
}

package pivotlab.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import pivotlab.grading.Tables;
import pivotlab.syntax.Line;
import pivotlab.syntax.Spreadsheet;

/** The import leaves out the row of points, which would otherwise set each assignment's maximum. */
final class CanvasGradebook implements GradebookFormat {
    private static final Pattern ASSIGNMENT = Pattern.compile("(.*) \\(\\d+\\)");

    @Override
    public Lms lms() {
        return Lms.CANVAS;
    }

    @Override
    public boolean recognises(Spreadsheet.Row header) {
        return header.find(List.of("student", "lastname")) >= 0
                && header.find(List.of("id")) >= 0
                && header.find(List.of("section")) >= 0;
    }

    @Override
    public Optional<Person> person(Spreadsheet.Row header, Spreadsheet.Row row) {
        UnaryOperator<String> cell = heading -> GradebookFormat.cell(header, row, heading);
        String name = name(header, row);
        if (cell.apply("id").isEmpty() || name.equals("Student, Test")) {
            return Optional.empty();
        }
        return Optional.of(new Person(
                cell.apply("id"),
                List.of(cell.apply("sisuserid"), cell.apply("sisloginid"), cell.apply("integrationid")),
                name));
    }

    @Override
    public List<Column> columns(Spreadsheet table) {
        Optional<Spreadsheet.Row> points = table.rows().stream()
                .filter(row -> row.find(List.of("pointspossible")) >= 0)
                .findFirst();
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < table.header().cells().size(); j++) {
            Matcher heading = ASSIGNMENT.matcher(table.header().cell(j));
            if (heading.matches()) {
                String most = points.isPresent() ? points.get().cell(j) : "";
                columns.add(new Column(heading.group(), heading.group(1), GradebookFormat.maximum(most)));
            }
        }
        return columns;
    }

    @Override
    public Optional<String> excused() {
        return Optional.of("EX");
    }

    @Override
    public Optional<String> whyClosed(Spreadsheet.Row header, Spreadsheet.Row row, Column column) {
        boolean excused = row.cell(header.cells().indexOf(column.heading())).equalsIgnoreCase("EX");
        return excused ? Optional.of("excused in Canvas, which a grade would undo") : Optional.empty();
    }

    @Override
    public String importFile(Spreadsheet table, Column column, List<Line> lines) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Student", "ID", "Section", column.heading()));
        for (Line line : lines) {
            rows.add(List.of(
                    Tables.inert(name(table.header(), line.row())),
                    Tables.inert(GradebookFormat.cell(table.header(), line.row(), "id")),
                    Tables.inert(GradebookFormat.cell(table.header(), line.row(), "section")),
                    line.grade()));
        }
        return Tables.csv(CSVFormat.RFC4180, rows);
    }

    private static String name(Spreadsheet.Row header, Spreadsheet.Row row) {
        return header.find(List.of("student")) >= 0
                ? GradebookFormat.cell(header, row, "student")
                : GradebookFormat.cell(header, row, "lastname") + ", " + GradebookFormat.cell(header, row, "firstname");
    }
}

package pivotlab.lms;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import pivotlab.grading.Tables;
import pivotlab.syntax.Line;
import pivotlab.syntax.Spreadsheet;

/** Its {@code #} signs, before each id and at the end of each row, are not data. */
final class BrightspaceGradebook implements GradebookFormat {
    private static final Pattern GRADES = Pattern.compile("((.*) Points Grade)(?: ?<(?:.*MaxPoints:([\\d.,]+))?.*>)?");

    @Override
    public Lms lms() {
        return Lms.BRIGHTSPACE;
    }

    @Override
    public boolean recognises(Spreadsheet.Row header) {
        return header.find(List.of("orgdefinedid", "username")) >= 0
                && (header.find(List.of("endoflineindicator")) >= 0
                        || header.cells().stream().anyMatch(GRADES.asMatchPredicate()));
    }

    @Override
    public Optional<Person> person(Spreadsheet.Row header, Spreadsheet.Row row) {
        UnaryOperator<String> cell =
                heading -> GradebookFormat.cell(header, row, heading).replaceFirst("^#", "");
        return Optional.of(new Person(
                "",
                List.of(cell.apply("orgdefinedid"), cell.apply("username"), cell.apply("email")),
                (cell.apply("firstname") + " " + cell.apply("lastname")).strip()));
    }

    @Override
    public List<Column> columns(Spreadsheet table) {
        return table.header().cells().stream()
                .map(GRADES::matcher)
                .filter(Matcher::matches)
                .map(heading -> new Column(
                        heading.group(1),
                        heading.group(2),
                        Optional.ofNullable(heading.group(3)).flatMap(GradebookFormat::maximum)))
                .toList();
    }

    /** Only a cell with a comma or a quote is quoted, as in the export. */
    @Override
    public String importFile(Spreadsheet table, Column column, List<Line> lines) {
        List<List<String>> rows =
                GradebookFormat.table(table, List.of("orgdefinedid", "username"), column.heading(), lines);
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            String end = text.isEmpty() ? "End-of-Line Indicator" : "#";
            boolean plain = row.stream().noneMatch(cell -> cell.contains(",") || cell.contains("\""));
            CSVFormat format = plain
                    ? CSVFormat.RFC4180.builder().setQuote(null).get()
                    : CSVFormat.RFC4180
                            .builder()
                            .setQuoteMode(QuoteMode.MINIMAL)
                            .get();
            text.append(Tables.csv(
                    format, List.of(Stream.concat(row.stream(), Stream.of(end)).toList())));
        }
        return text.toString();
    }
}

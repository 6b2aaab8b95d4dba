package pivotlab.lms;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import pivotlab.grading.Tables;
import pivotlab.syntax.Line;
import pivotlab.syntax.Spreadsheet;

/** The Grade Center. The import reuses the exported heading, whose last number names the column. */
final class BlackboardGradebook implements GradebookFormat {
    private static final Pattern GRADES = Pattern.compile("(.*?) ?\\[Total Pts: ([\\d.,]*)[^]]*] ?\\|\\d+");

    @Override
    public Lms lms() {
        return Lms.BLACKBOARD;
    }

    @Override
    public boolean recognises(Spreadsheet.Row header) {
        return header.find(List.of("username")) >= 0 && header.cells().stream().anyMatch(GRADES.asMatchPredicate());
    }

    @Override
    public Optional<Person> person(Spreadsheet.Row header, Spreadsheet.Row row) {
        UnaryOperator<String> cell = heading -> GradebookFormat.cell(header, row, heading);
        return Optional.of(new Person(
                "",
                List.of(cell.apply("username"), cell.apply("studentid")),
                (cell.apply("firstname") + " " + cell.apply("lastname")).strip()));
    }

    @Override
    public List<Column> columns(Spreadsheet table) {
        return table.header().cells().stream()
                .filter(heading -> !heading.contains("[Total Pts: up to"))
                .map(GRADES::matcher)
                .filter(Matcher::matches)
                .map(heading -> new Column(heading.group(), heading.group(1), maximum(heading.group(2))))
                .toList();
    }

    @Override
    public String importFile(Spreadsheet table, Column column, List<Line> lines) {
        return Tables.csv(
                CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get(),
                GradebookFormat.table(table, List.of("lastname", "firstname", "username"), column.heading(), lines));
    }

    /** A heading's points have no trailing zeros, so "1,000" is a thousand. */
    private static Optional<BigDecimal> maximum(String points) {
        return GradebookFormat.maximum(points.replaceFirst("[.,]000$", "000"));
    }
}

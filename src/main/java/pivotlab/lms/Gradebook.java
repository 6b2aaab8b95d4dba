package pivotlab.lms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.course.ProblemSet;
import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Spreadsheet;
import pivotlab.syntax.Unreadable;

/** A gradebook as an LMS exported it, and the column of it that a set's grades go in. */
public final class Gradebook {
    private static final List<GradebookFormat> FORMATS = List.of(
            new CanvasGradebook(), new MoodleWorksheet(), new BlackboardGradebook(), new BrightspaceGradebook());
    private static final List<String> KEY_COLUMNS = List.of("id", "identifier", "username", "orgdefinedid");

    /** One student's row. */
    record Member(Person person, Spreadsheet.Row row) {}

    private final Path path;
    private final Spreadsheet table;
    private final GradebookFormat format;
    private final GradebookFormat.Column column;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, Member> byNumber = new HashMap<>();

    private Gradebook(Path path, Spreadsheet table, GradebookFormat format, GradebookFormat.Column column) {
        this.path = path;
        this.table = table;
        this.format = format;
        this.column = column;
        for (Spreadsheet.Row row : table.rows()) {
            format.person(table.header(), row).ifPresent(person -> members.add(new Member(person, row)));
        }
        members.forEach(member -> byNumber.put(member.person().number(), member));
    }

    /** {@code wanted} names the column; without it, the set's own setting, title or name does. */
    public static Gradebook read(Path path, ProblemSet set, Optional<String> wanted) {
        Spreadsheet table = Spreadsheet.find(path, KEY_COLUMNS).orElseThrow(() -> unknown(path));
        GradebookFormat format = FORMATS.stream()
                .filter(each -> each.recognises(table.header()))
                .findFirst()
                .orElseThrow(() -> unknown(path));
        List<GradebookFormat.Column> columns = format.columns(table);
        int line = table.header().line();
        if (columns.isEmpty()) {
            throw new InputException(
                    path.toString(),
                    line,
                    "no column here takes points; make the assignment, graded in points, and export again");
        }
        Optional<String> named = wanted.or(() -> set.gradebookColumn().map(Field::text));
        // "Homework 2: Duality" may well be plain "Homework 2" in the gradebook.
        List<String> names = named.map(List::of)
                .orElse(List.of(set.title(), set.name(), set.title().replaceFirst(":.*", "")));
        List<GradebookFormat.Column> found =
                columns.stream().filter(column -> isCalled(column, names)).toList();
        if (found.size() != 1) {
            throw new InputException(
                    path.toString(),
                    line,
                    (found.isEmpty() ? "no column is" : "several columns are") + " called "
                            + Unreadable.quote(names.get(0))
                            + "; name one of these with --column, or with `gradebook-column` under the set:"
                            + columns.stream()
                                    .map(column -> "\n  " + column.heading())
                                    .collect(Collectors.joining()));
        }
        return new Gradebook(path, table, format, found.get(0));
    }

    /** A column with no title is that of a worksheet for a single assignment. */
    private static boolean isCalled(GradebookFormat.Column column, List<String> names) {
        return column.title().isEmpty()
                || names.stream()
                        .map(Gradebook::fold)
                        .anyMatch(name -> name.equals(fold(column.title())) || name.equals(fold(column.heading())));
    }

    private static String fold(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[\\s_:-]+", "");
    }

    private static InputException unknown(Path path) {
        return new InputException(
                path.toString(),
                1,
                "this is no gradebook that Pivotlab knows; export it "
                        + "again, in English and unedited, as Canvas's gradebook, "
                        + "Moodle's grading worksheet, Blackboard's Grade Center or Brightspace's grades");
    }

    public Lms lms() {
        return format.lms();
    }

    Path path() {
        return path;
    }

    List<Member> members() {
        return members;
    }

    GradebookFormat.Column column() {
        return column;
    }

    Optional<Member> member(String number) {
        return Optional.ofNullable(byNumber.get(number)).filter(any -> !number.isEmpty());
    }

    /** A cell in the row of the student with this number in the LMS, or nothing. */
    String cell(String number, String heading) {
        return member(number)
                .map(member -> GradebookFormat.cell(table.header(), member.row(), heading))
                .orElse("");
    }

    Optional<String> whyClosed(Member member) {
        return format.whyClosed(table.header(), member.row(), column);
    }

    Optional<String> excused() {
        return format.excused();
    }

    String importFile(List<GradebookFormat.Line> lines) {
        return format.importFile(table, column, lines);
    }
}

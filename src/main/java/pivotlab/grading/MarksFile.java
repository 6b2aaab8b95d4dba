package pivotlab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.course.AtomicFiles;
import pivotlab.course.IssuedSet;
import pivotlab.course.StoredProblem;
import pivotlab.exercise.WrittenPart;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Spreadsheet;
import pivotlab.syntax.Unreadable;

/**
 * {@code marks/SET.csv}, where a person enters the marks for written answers, and overrides any other. Rows are only
 * ever added to it. A row that cannot be used gets a note, and changes nothing.
 */
final class MarksFile {
    private static final List<String> STUDENT = List.of("student", "id");
    private static final Pattern PROBLEM = Pattern.compile("(?i)p?(\\d{1,3})(?:[.,]0+)?( all)?");
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(\\d{1,6}(?:\\.\\d{1,9})?) ?(?:%|(?:/|(?:out )?of) ?(\\d{1,6}(?:\\.\\d{1,9})?))");
    private static final String EXAMPLE = "student,problem,score,comment";

    private final Path path;
    private final IssuedSet issued;

    private final Map<HandMarks.Place, List<HandMarks.Ruling>> rulings = new HashMap<>();
    private final Optional<Spreadsheet> table;
    private final List<String> notes = new ArrayList<>();
    /** The fingerprints that each place has a row for, filled in or not. */
    private final Map<HandMarks.Place, Set<String>> listed = new HashMap<>();

    MarksFile(Path path, IssuedSet issued) {
        this.path = path;
        this.issued = issued;
        table = Files.exists(path) ? Optional.of(Spreadsheet.read(path, STUDENT, EXAMPLE)) : Optional.empty();
        if (table.isPresent() && column("problem") < 0) {
            throw new InputException(
                    path.toString(),
                    table.get().header().line(),
                    "the header has no column `problem`; make it " + EXAMPLE);
        }
    }

    List<String> notes() {
        return notes;
    }

    HandMarks read() {
        Map<HandMarks.Place, List<HandMarks.Mark>> marks = new HashMap<>();
        for (Spreadsheet.Row row : table.map(Spreadsheet::rows).orElse(List.of())) {
            try {
                readRow(row, marks);
            } catch (Unreadable e) {
                notes.add(path + ":" + row.line() + ": " + e.reason() + ". This row was not used.");
            }
        }
        Map<HandMarks.Place, HandMarks.Ruling> agreed = new HashMap<>();
        rulings.forEach((place, rows) -> {
            if (rows.stream().map(HandMarks.Ruling::share).distinct().count() == 1) {
                agreed.put(place, rows.get(rows.size() - 1));
            }
        });
        return new HandMarks(marks, agreed);
    }

    private void readRow(Spreadsheet.Row row, Map<HandMarks.Place, List<HandMarks.Mark>> marks) {
        String student = student(
                Spreadsheet.unprotected(row.cell(table.orElseThrow().header().find(STUDENT))));
        List<StoredProblem> problems = issued.storedFor(student).orElseThrow();
        String problem = row.cell(column("problem"));
        if (problem.equalsIgnoreCase("total")) {
            readRuling(row, HandMarks.Place.of(student, HandMarks.TOTAL), () -> totalShare(row));
            return;
        }
        Matcher parts = PROBLEM.matcher(problem);
        int number = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (number < 1 || number > problems.size()) {
            throw new Unreadable(student + " has no problem " + Unreadable.quote(problem) + "; give a number from 1 to "
                    + problems.size() + ", or `total`");
        }
        HandMarks.Place place = HandMarks.Place.of(student, number);
        if (parts.group(2) != null
                || isConfirmation(row)
                || problems.get(number - 1).written().isEmpty()) {
            readRuling(row, place, () -> problemShare(row, problems.get(number - 1)));
            return;
        }
        String fingerprint = row.cell(column("answer")).toLowerCase(Locale.ROOT);
        listed.computeIfAbsent(place, any -> new HashSet<>()).add(fingerprint);
        Optional<HandMarks.Mark> mark = mark(row, problems.get(number - 1), fingerprint);
        List<HandMarks.Mark> earlier = marks.computeIfAbsent(place, any -> new ArrayList<>());
        if (mark.isPresent()
                && earlier.removeIf(other -> other.fingerprint().equals(fingerprint)
                        && !other.share().equals(mark.get().share()))) {
            throw new Unreadable("a row above gives " + student + " another mark for problem " + number
                    + ", so neither counts; keep one");
        }
        mark.ifPresent(earlier::add);
    }

    private void readRuling(Spreadsheet.Row row, HandMarks.Place place, Supplier<Rational> given) {
        Optional<Rational> share = isConfirmation(row) ? Optional.empty() : Optional.of(given.get());
        List<HandMarks.Ruling> rows = rulings.computeIfAbsent(place, any -> new ArrayList<>());
        rows.add(new HandMarks.Ruling(share, row.cell(column("comment"))));
        if (!rows.get(0).share().equals(share)) {
            throw new Unreadable("a row above gives this student another score here, so neither counts; keep one");
        }
    }

    private boolean isConfirmation(Spreadsheet.Row row) {
        return row.cell(column("score")).equalsIgnoreCase("ok");
    }

    private Rational problemShare(Spreadsheet.Row row, StoredProblem problem) {
        Rational most = Rational.of(problem.points());
        return points(row, "score", most)
                .orElseThrow(() -> new Unreadable("`score` is empty; give a number, or `ok` to let the marks stand"))
                .divide(most);
    }

    /** A bare total would silently change its meaning when a problem is dropped, so it must say what it is out of. */
    private Rational totalShare(Spreadsheet.Row row) {
        String cell = row.cell(column("score"));
        Matcher total = TOTAL.matcher(cell.replace(',', '.'));
        if (total.matches()) {
            Rational score = Rational.of(new BigDecimal(total.group(1)));
            Rational most = Rational.of(new BigDecimal(Objects.requireNonNullElse(total.group(2), "100")));
            if (!most.isZero() && !most.isLessThan(score)) {
                return score.divide(most);
            }
        }
        throw new Unreadable(
                "the total is " + Unreadable.quote(cell) + "; write it as in `17 of 20` or `85%`, or `ok`");
    }

    /** A spreadsheet drops the leading zeros of an id when it saves the file. */
    private String student(String id) {
        if (issued.storedFor(id).isPresent()) {
            return id;
        }
        List<String> padded = issued.students().keySet().stream()
                .filter(known -> id.matches("\\d+") && known.matches("0+" + id))
                .toList();
        if (padded.size() != 1) {
            throw new Unreadable("no problems were issued to " + Unreadable.quote(id) + "; check the id");
        }
        return padded.get(0);
    }

    private Optional<HandMarks.Mark> mark(Spreadsheet.Row row, StoredProblem problem, String fingerprint) {
        WrittenPart part = problem.written().orElseThrow();
        Vector most = part.itemPoints();
        List<Rational> items = new ArrayList<>();
        for (int i = 0; i < most.size(); i++) {
            points(row, "item" + (i + 1), most.get(i)).ifPresent(items::add);
        }
        Rational outOf = part.pointsOf(problem.points());
        Optional<Rational> score = points(row, "score", outOf);
        String comment = row.cell(column("comment"));
        if (items.isEmpty()) {
            return score.map(value -> new HandMarks.Mark(fingerprint, value.divide(outOf), List.of(), comment));
        }
        if (items.size() < most.size()) {
            throw new Unreadable("only " + items.size() + " of the " + most.size()
                    + " items have points; give each a number, 0 too, or give only `score`");
        }
        Rational share = new Vector(items).sum().divide(most.sum());
        String total = GradesCsv.number(share.multiply(outOf));
        if (score.filter(value -> !GradesCsv.number(value).equals(total)).isPresent()) {
            throw new Unreadable(
                    "the items come to a score of " + total + ", but `score` says otherwise; clear one or the other");
        }
        return Optional.of(new HandMarks.Mark(fingerprint, share, items, comment));
    }

    private Optional<Rational> points(Spreadsheet.Row row, String name, Rational most) {
        String cell = row.cell(column(name));
        if (cell.isEmpty()) {
            return Optional.empty();
        }
        // "3/4" could be three quarters of a point, or three points out of four.
        String text = Passage.of(Spreadsheet.unprotected(cell)).text().replace(',', '.');
        Optional<Rational> value = Optional.of(text)
                .filter(number -> number.matches("\\d{1,9}(?:\\.\\d{1,20})?(?:[Ee][-+]0\\d)?|\\.\\d{1,20}"))
                .map(number -> Rational.of(new BigDecimal(number)));
        Rational shownMost = Rational.of(most.toDecimal(2, RoundingMode.HALF_UP));
        if (value.isEmpty() || most.max(shownMost).isLessThan(value.get())) {
            throw new Unreadable("`" + name + "` is " + Unreadable.quote(cell) + "; give a decimal number from 0 to "
                    + GradesCsv.number(most));
        }
        return value.map(number -> number.equals(shownMost) ? most : number);
    }

    /** Adds a row for each answer that has none, after the text that is there. Any review starts the file. */
    void addBlankRows(List<ClassResult.Row> results) {
        boolean awaited = results.stream()
                .flatMap(result -> result.sheet().problems().stream())
                .anyMatch(ProblemResult::awaitsMarking);
        boolean wanted = table.isEmpty()
                && results.stream().anyMatch(result -> !result.doubts().isEmpty());
        if (!awaited && !wanted) {
            return;
        }
        List<String> lacking = newHeader().stream()
                .filter(name -> table.isEmpty()
                        || (column("answer") < 0 && !name.equals("student") && column(name.replace(" ", "")) < 0))
                .toList();
        List<String> header = Stream.concat(
                        table.stream().flatMap(found -> found.header().cells().stream()), lacking.stream())
                .toList();
        String delimiter = String.valueOf(table.map(Spreadsheet::delimiter).orElse(','));
        StringBuilder added = new StringBuilder();
        for (ClassResult.Row result : results) {
            for (ProblemResult problem : result.sheet().problems()) {
                if (problem.awaitsMarking() && lacksRow(result.student().id(), problem)) {
                    added.append(String.join(
                                    delimiter, blankRow(header, result.student().id(), problem)))
                            .append('\n');
                }
            }
        }
        if (wanted || !added.isEmpty()) {
            String before = table.map(found -> widened(found, lacking)).orElse(String.join(delimiter, header));
            AtomicFiles.writeDurably(
                    path, Tables.BYTE_ORDER_MARK + before + (before.endsWith("\n") ? "" : "\n") + added);
        }
    }

    /** A header that a person wrote may lack the column which ties a mark to the words that earned it. */
    private static String widened(Spreadsheet table, List<String> columns) {
        List<String> lines = new ArrayList<>(table.text().lines().toList());
        int header = table.header().line() - 1;
        lines.set(
                header,
                lines.get(header)
                        + columns.stream().map(name -> table.delimiter() + name).collect(Collectors.joining()));
        return columns.isEmpty() ? table.text() : String.join("\n", lines);
    }

    private boolean lacksRow(String student, ProblemResult problem) {
        Set<String> rows = listed.getOrDefault(HandMarks.Place.of(student, problem.number()), Set.of());
        if (rows.contains("") || rows.contains(problem.written().orElseThrow().fingerprint())) {
            return false;
        }
        if (!rows.isEmpty()) {
            notes.add("The answer of " + student + " to problem " + problem.number()
                    + " has changed since its row was added to " + path + ". It has a new row to mark.");
        }
        return true;
    }

    private List<String> blankRow(List<String> header, String student, ProblemResult problem) {
        StoredProblem source = issued.storedFor(student).orElseThrow().get(problem.number() - 1);
        Spreadsheet.Row names = new Spreadsheet.Row(0, header);
        Map<Integer, String> cells = new HashMap<>();
        cells.put(names.find(STUDENT), student);
        cells.put(names.find(List.of("problem")), Integer.toString(problem.number()));
        cells.put(
                names.find(List.of("outof")),
                GradesCsv.number(source.written().orElseThrow().pointsOf(source.points())));
        cells.put(names.find(List.of("answer")), problem.written().orElseThrow().fingerprint());
        return IntStream.range(0, header.size())
                .mapToObj(column -> cells.getOrDefault(column, ""))
                .toList();
    }

    private List<String> newHeader() {
        int items = issued.students().values().stream()
                .flatMap(List::stream)
                .flatMap(problem -> problem.written().stream())
                .mapToInt(part -> part.rubric().size())
                .max()
                .orElse(0);
        List<String> header = new ArrayList<>(List.of("student", "problem"));
        IntStream.rangeClosed(1, items).forEach(item -> header.add("item" + item));
        header.addAll(List.of("score", "out of", "comment", "answer"));
        return header;
    }

    private int column(String name) {
        return table.orElseThrow().header().find(List.of(name));
    }
}

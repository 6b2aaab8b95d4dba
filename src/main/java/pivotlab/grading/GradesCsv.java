package pivotlab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import pivotlab.exercise.Assessment;
import pivotlab.math.Rational;
import pivotlab.syntax.Node;

/** Writes {@code grades.csv} and {@code files.csv}. A missing student's scores are empty, not zero. */
public final class GradesCsv {
    private GradesCsv() {}

    public static String of(ClassResult result) {
        int problems = result.rows().stream()
                .mapToInt(row -> row.sheet().problems().size())
                .max()
                .orElse(0);
        List<String> header = new ArrayList<>(
                List.of("id", "name", "email", "status", "grade", "out of", "score", "points", "review"));
        IntStream.rangeClosed(1, problems).forEach(number -> header.add("p" + number));
        header.add("adjustments");
        return table(header, result.rows().stream().map(row -> cells(row, problems)));
    }

    public static String ofFiles(ClassResult result) {
        return table(
                List.of("file", "student", "outcome", "reason"),
                result.files().stream()
                        .map(file ->
                                List.of(file.file(), file.student(), Node.spelling(file.outcome()), file.reason())));
    }

    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** To two places. */
    static String number(Rational value) {
        return number(value.toDecimal(2, RoundingMode.HALF_UP));
    }

    private static String table(List<String> header, Stream<List<String>> rows) {
        Stream<List<String>> safe =
                rows.map(row -> row.stream().map(Tables::inert).toList());
        return Tables.BYTE_ORDER_MARK
                + Tables.csv(
                        CSVFormat.RFC4180,
                        Stream.concat(Stream.of(header), safe).toList());
    }

    private static List<String> cells(ClassResult.Row row, int problems) {
        SheetResult sheet = row.sheet();
        boolean marked = row.hasGrade() || !sheet.file().isEmpty();
        String review = sheet.problems().stream()
                .filter(problem -> problem.verdict() == Assessment.Verdict.REVIEW)
                .map(problem -> "p" + problem.number())
                .collect(Collectors.joining(" "));
        List<String> cells = new ArrayList<>(List.of(
                row.student().id(),
                row.student().name(),
                row.student().email(),
                Node.spelling(row.status()),
                row.hasGrade() ? number(row.grade().value()) : "",
                number(row.grade().outOf()),
                marked ? number(sheet.score()) : "",
                number(sheet.points()),
                row.status() == ClassResult.Status.REVIEW ? review : ""));
        for (int i = 0; i < problems; i++) {
            cells.add(
                    marked && i < sheet.problems().size()
                            ? number(sheet.problems().get(i).score())
                            : "");
        }
        cells.add(row.hasGrade() ? String.join(" ", row.grade().adjustments()) : "");
        return cells;
    }
}

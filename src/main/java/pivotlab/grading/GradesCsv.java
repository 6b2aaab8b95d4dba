package pivotlab.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import pivotlab.exercise.Assessment;
import pivotlab.syntax.Node;

/** Writes {@code grades.csv}. A missing student's scores are empty, not zero. */
public final class GradesCsv {
    /** Without it, Excel reads UTF-8 names in the local code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private GradesCsv() {}

    public static String of(ClassResult result) {
        int problems = result.rows().stream()
                .mapToInt(row -> row.sheet().problems().size())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            List<String> header =
                    new ArrayList<>(List.of("id", "name", "email", "status", "score", "points", "review"));
            IntStream.rangeClosed(1, problems).forEach(number -> header.add("p" + number));
            csv.printRecord(header);
            for (ClassResult.Row row : result.rows()) {
                csv.printRecord(cells(row, problems));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static List<String> cells(ClassResult.Row row, int problems) {
        SheetResult sheet = row.sheet();
        boolean missing = row.status() == ClassResult.Status.MISSING;
        String review = sheet.problems().stream()
                .filter(problem -> problem.verdict() == Assessment.Verdict.REVIEW)
                .map(problem -> "p" + problem.number())
                .collect(Collectors.joining(" "));
        List<String> cells = new ArrayList<>(List.of(
                inert(row.student().id()),
                inert(row.student().name()),
                inert(row.student().email()),
                Node.spelling(row.status()),
                missing ? "" : number(sheet.score()),
                number(sheet.points()),
                review));
        for (int i = 0; i < problems; i++) {
            cells.add(
                    missing || i >= sheet.problems().size()
                            ? ""
                            : number(sheet.problems().get(i).score()));
        }
        return cells;
    }

    /** Keeps a spreadsheet from running text as a formula, also where it splits cells at semicolons. */
    private static String inert(String text) {
        return text.replaceAll("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])", "$1'");
    }
}

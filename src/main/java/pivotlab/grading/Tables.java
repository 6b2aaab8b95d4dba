package pivotlab.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV that is safe to open in a spreadsheet. */
public final class Tables {
    /** Without it, Excel reads UTF-8 names in the local code page. */
    static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern BEFORE_FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])");

    private Tables() {}

    public static String csv(CSVFormat format, List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(text, format)) {
            csv.printRecords(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Keeps a spreadsheet from running text as a formula, also where it splits cells at semicolons. */
    public static String inert(String text) {
        return BEFORE_FORMULA.matcher(text).replaceAll("$1'");
    }
}

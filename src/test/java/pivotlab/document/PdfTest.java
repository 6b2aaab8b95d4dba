package pivotlab.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pivotlab.document.SmallFiles.lines;
import static pivotlab.document.SmallFiles.pdf;
import static pivotlab.document.SmallFiles.shown;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import pivotlab.syntax.Unreadable;

/** Pages whose glyphs are placed as TeX and word processors place them. A digit is 0.556 of its size wide. */
class PdfTest {
    private static final String PICTURE = "q 200 0 0 100 50 400 cm /P Do Q\n";

    private static String rule(double x, double y, double length) {
        return x + " " + y + " " + length + " 0.4 re f\n";
    }

    private static String row(double y, String... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(i -> shown(cells[i], 100 + 30 * i, y, 10))
                .collect(Collectors.joining());
    }

    @Test
    void subscriptsAndStackedFractionsAreRebuilt() {
        String page = shown("x", 50, 600, 10)
                + shown("1", 55, 598.5, 7)
                + shown("=", 62, 600, 10)
                + shown("21", 72, 604, 7)
                + rule(72, 602.3, 7.8)
                + shown("2", 74, 596.5, 7)
                + shown("here", 85, 600, 10);
        assertThat(lines(pdf(page))).containsExactly("$x_{1}$ = $\\frac{21}{2}$ here");
    }

    @Test
    void anUnderlinedPivotIsNoFractionAndAnEmptyCellKeepsItsPlace() {
        String page = row(600, "1", "2", "3") + rule(130, 598, 5.6) + row(588, "4", "5", "6") + row(576, "7", "", "9");
        assertThat(lines(pdf(page))).containsExactly("1\t2\t3", "4\t5\t6", "7\t\t9");
    }

    @Test
    void aTrueTypeFontNeedNotBeInTheFile() {
        String file = new String(pdf(shown("x: 1", 50, 600, 10)), StandardCharsets.ISO_8859_1)
                .replace(
                        "/Type1/BaseFont/Helvetica",
                        "/TrueType/BaseFont/Calibri/Encoding/WinAnsiEncoding/FirstChar 32/LastChar 126/Widths["
                                + "500 ".repeat(95) + "]");
        assertThat(lines(file)).containsExactly("x: 1");
    }

    @Test
    void struckTextIsLeftOut() {
        assertThat(lines(pdf(shown("99 23", 50, 600, 10) + rule(50, 602.8, 11.1))))
                .containsExactly("23");
    }

    @Test
    void aLabelBesideATableComesBeforeIt() {
        String page = row(600, "1", "0") + shown("E1:", 50, 594, 10) + row(588, "0", "1");
        assertThat(lines(pdf(page))).containsExactly("E1:", "1\t0", "0\t1");
    }

    @Test
    void pageNumbersAndRunningHeadsDoNotBreakIntoAnAnswer() {
        String head = shown("Homework one", 50, 770, 10);
        assertThat(lines(pdf(
                        head + shown("1 0", 50, 100, 10) + shown("1", 300, 40, 10),
                        head + shown("0 1", 50, 700, 10) + shown("2", 300, 40, 10))))
                .containsExactly("Homework one", "1 0", "0 1");
    }

    @Test
    void picturesDrawingsAndScansLeaveAMarkWhereTheyStand() {
        String ink = "50 200 m 60 230 70 170 90 200 c S\n";
        assertThat(lines(pdf(shown("[1]", 50, 600, 10) + PICTURE + shown("[2]", 50, 300, 10) + ink, PICTURE)))
                .containsExactly("[1]", "\uFFFCa picture", "[2]", "\uFFFCa drawing", "\uFFFCa scanned page");
    }

    @Test
    void aScanIsUnreadableEvenWithAScannersGuessAtItsText() {
        assertThatThrownBy(() -> lines(pdf(PICTURE + "3 Tr " + shown("x: 1", 50, 450, 10))))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("a PDF with no typed text");
    }

    @Test
    void aStreamThatUnpacksWithoutEndIsRefused() {
        Deflater deflater = new Deflater();
        deflater.setInput(new byte[21_000_000]);
        deflater.finish();
        byte[] packed = new byte[100_000];
        String stream = new String(packed, 0, deflater.deflate(packed), StandardCharsets.ISO_8859_1);
        deflater.end();
        assertThatThrownBy(() -> lines(pdf(stream)))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("20 MB");
    }
}

package pivotlab.document;

import static org.assertj.core.api.Assertions.assertThat;
import static pivotlab.document.SmallFiles.lines;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** HTML, RTF and notebooks. */
class MarkedUpFilesTest {
    private static final String HALF = "<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>";

    @Test
    void aTypesetEquationIsReadOnce() {
        assertThat(lines("<p>a: <span class='katex'>" + HALF + "<span>21</span></span></p>"
                        + "<p>b: <span class='MathJax'>21</span><script type='math/tex'>\\frac12</script></p>"
                        + "<p>c: <mjx-container><svg></svg>" + HALF + "</mjx-container></p>"
                        + "<p>d: <img data-equation-content='x_1' src='e'></p>"))
                .containsExactly("a: $\\frac{1}{2}$", "b: $\\frac12$", "c: $\\frac{1}{2}$", "d: $x_1$");
    }

    @Test
    void aWebPageHasListsPicturesAndStruckText() {
        assertThat(lines("<html><style>.c1{text-decoration:line-through}</style><ol start=2><li><p>x: "
                        + "<span class=c1>8</span><i style='text-decoration: line-through'>9</i>3<img src=a></p></ol>"))
                .containsExactly("2.", "x: 3", "\uFFFCa picture");
    }

    @Test
    void aTableThatOnlyArrangesThePageIsReadCellByCell() {
        assertThat(lines("<table><tr><td>Problem 1<td>E1:<br>1 0<br>0 1<tr><td>Basic<br>variable<td>x1</table>"))
                .containsExactly("Problem 1", "E1:", "1 0", "0 1", "Basic variable\tx1");
    }

    @Test
    void richTextHasEquationsCellsAndObjects() {
        assertThat(lines("""
                        {\\rtf1{\\fonttbl{\\f1 Symbol;}}\\pard x {\\f1 \\'a3} 4{\\object{\\result 9}}\\par
                        \\trowd{\\pard\\intbl 3\\par}\\cell
                        {\\mmath{\\*\\moMath{\\mf{\\mnum{\\mr 1}}{\\mden{\\mr 2}}}}{\\mmathPict{\\pict 00}}}\\cell\\row
                        \\pard{\\*\\shppict{\\pict 00}}{\\nonshppict{\\pict 00}}\\par}"""))
                .containsExactly("x ≤ 4", "\uFFFCan embedded object", "3\t$\\frac{1}{2}$", "\uFFFCa picture");
    }

    @Test
    void anEquationThatLibreOfficeOnlyDrewIsReadFromItsDrawing() {
        // A header, a font, "1", a bar and "2".
        int[] words = {
            1, 9, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0x2FB, -422, 7, 0, 0x521, 1, '1', 397, 450, 7, 0, 0x41B, 524, 733, 503,
            423, 7, 0, 0x521, 1, '2', 953, 450
        };
        ByteBuffer drawing = ByteBuffer.allocate(2 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(words).forEach(word -> drawing.putShort((short) word));
        String hex = HexFormat.of().formatHex(drawing.array());
        // LibreOffice also leaves a brace open here.
        String file = "{\\rtf1 a: {\\loch {\\mmath {\\nonshppict{\\pict\\wmetafile8 " + hex + "}}}\\par}";
        assertThat(lines(file)).containsExactly("a: $\\frac{1}{2}$");
        assertThat(lines(file.replace("1b04", "1804")))
                .containsExactly("a:", "\uFFFCan equation that was saved as a picture");
    }

    @Test
    void aNotebookGivesItsMarkdownAndWhatItPrinted() {
        assertThat(lines("""
                        {"cells": [
                         {"cell_type": "markdown", "source": ["## Problem 1\\n", "\\\\def\\\\v{23}"]},
                         {"cell_type": "markdown", "source": "### value: ~~9~~$\\\\v$\\n![](a.png)"},
                         {"cell_type": "code", "execution_count": 1, "source": "x = 5", "outputs": [
                          {"output_type": "stream", "name": "stdout", "text": ["x: (2, 3)\\n"]},
                          {"output_type": "display_data", "data": {"image/png": "AA", "text/plain": "<Figure>"}}]},
                         {"cell_type": "code", "execution_count": null, "source": "print(y)", "outputs": []}],
                         "nbformat": 4}"""))
                .containsExactly(
                        "Problem 1",
                        "value: $23$",
                        "\uFFFCa picture",
                        "x: (2, 3)",
                        "\uFFFCa picture",
                        "\uFFFCa code cell that was not run");
    }
}

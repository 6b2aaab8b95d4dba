package pivotlab.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pivotlab.document.SmallFiles.lines;
import static pivotlab.document.SmallFiles.zip;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.syntax.Unreadable;

/** DOCX, ODT and XLSX. The readers go by local names, so these files need no namespaces. */
class OfficeFilesTest {
    private static String run(String text) {
        return "<r><t>" + text + "</t></r>";
    }

    private static String part(String name, String text) {
        return "<" + name + ">" + run(text) + "</" + name + ">";
    }

    private static List<String> word(String body, String part, String content) {
        return lines(zip("word/document.xml", "\uFEFF<document><body>" + body + "</body></document>", part, content));
    }

    private static List<String> word(String body) {
        return word(body, "unused", "");
    }

    @Test
    void wordEquationsBecomeLatex() {
        String half = "<f>" + part("num", "1") + part("den", "2") + "</f>";
        String matrix = "<d><dPr><begChr val='['/><endChr val=']'/></dPr><e><m><mr>" + part("e", "3") + "<e>" + half
                + "</e></mr><mr>" + part("e", "0") + part("e", "1") + "</mr></m></e></d>";
        String sum = "<nary><naryPr><chr val='∑'/></naryPr>" + part("sub", "j") + "<sup/><e><sSub>" + part("e", "x")
                + part("sub", "j") + "</sSub></e></nary>";
        assertThat(word("<p>" + run("E1: ") + "<oMath>" + matrix + "</oMath></p><p><oMath><eqArr><e>" + sum
                        + run("&amp;≤4") + "</e>" + part("e", "x≥0") + "</eqArr></oMath></p>"))
                .containsExactly(
                        "E1: $\\begin{bmatrix} 3 & \\frac{1}{2} \\\\ 0 & 1 \\end{bmatrix}$",
                        "$\\sum_{j} x_{j}≤4$", "$x≥0$");
    }

    @Test
    void wordTextThatAStyleStrikesIsLeftOut() {
        String styles = "<styles><style styleId='A'><rPr><strike/></rPr></style>"
                + "<style styleId='B'><basedOn val='A'/></style></styles>";
        String body = "<p><r><rPr><rStyle val='B'/></rPr><t>8</t></r><ins>" + run("3") + "</ins></p>"
                + "<p><pPr><pStyle val='B'/></pPr>" + run("9") + "<r><rPr><strike val='0'/></rPr><t>4</t></r></p>";
        assertThat(word(body, "word/styles.xml", styles)).containsExactly("3", "4");
    }

    @ParameterizedTest
    @CsvSource({"Problem %1, '', Problem 1|a|Problem 2|b", "%1., '', 1.|a|2.|b", "%1., [3], [3]|a|b"})
    void listNumbersAreKeptWhereTheyNumberTheProblems(String pattern, String heading, String expected) {
        String numbering = "<n><abstractNum abstractNumId='7'><lvl ilvl='0'><lvlText val='" + pattern
                + "'/></lvl></abstractNum><num numId='1'><abstractNumId val='7'/></num></n>";
        String item = "<p><pPr><numPr><numId val='1'/></numPr></pPr>";
        String body = part("p", heading) + item + run("a") + "</p>" + item + run("b") + "</p>";
        assertThat(String.join("|", word(body, "word/numbering.xml", numbering)))
                .isEqualTo(expected);
    }

    @Test
    void whatHangsOnAParagraphFollowsIt() {
        String body = "<p>" + run("x: 1") + "<r><footnoteReference id='2'/><object/><drawing><txbxContent>"
                + part("p", "y: 2") + "</txbxContent></drawing><drawing><blip/></drawing></r>" + run("0") + "</p>";
        assertThat(word(body, "word/footnotes.xml", "<f><footnote id='2'>" + part("p", "or 3") + "</footnote></f>"))
                .containsExactly("x: 10", "Footnote: or 3", "\uFFFCan embedded object", "y: 2", "\uFFFCa picture");
    }

    @ParameterizedTest
    @CsvSource({
        "row #2 is tight so y = 3, row 2 is tight so y = 3",
        "'# of pivots: 2', number of pivots: 2",
        "'# for example x: 1', '# for example x: 1'",
        "x: 1  # a comment, x: 1  # a comment"
    })
    void aNumberSignHidesNothingButAComment(String typed, String read) {
        assertThat(word(part("p", typed))).containsExactly(read);
    }

    @Test
    void openDocumentHasStylesFormulasAndRepeatedCells() {
        String content = """
                <d><automatic-styles><style name='T' family='text' parent-style-name='S'/></automatic-styles><body>
                <p>value: <span style-name='T'>8</span><frame><object href='./Object 1'/><image/></frame></p>
                <table><table-row><table-cell number-columns-repeated='2'><p>0</p></table-cell>
                <table-cell><p>1</p></table-cell><table-cell number-columns-repeated='1000'/></table-row></table>
                <p><frame><object href='./Chart'/><image/></frame></p></body></d>""";
        String styles = "<d><styles><style name='S' family='text'><text-properties text-line-through-style='solid'/>"
                + "</style></styles></d>";
        String formula = "<math><semantics><mfrac><mn>7</mn><mn>2</mn></mfrac><annotation>7 over 2</annotation>"
                + "</semantics></math>";
        assertThat(lines(zip("content.xml", content, "styles.xml", styles, "Object 1/content.xml", formula)))
                .containsExactly("value: $\\frac{7}{2}$", "0\t0\t1", "\uFFFCan embedded object");
    }

    @Test
    void aWorkbookIsReadSheetBySheet() {
        byte[] workbook = zip(
                "xl/workbook.xml",
                "<w><sheets><sheet name='Problem 1' id='a'/><sheet name='Sheet2' id='b'/></sheets></w>",
                "xl/_rels/workbook.xml.rels",
                "<r><Relationship Id='a' Target='one.xml'/><Relationship Id='b' Target='/xl/two.xml'/></r>",
                "xl/sharedStrings.xml",
                "<s><si><t>x:</t></si></s>",
                "xl/styles.xml",
                "<s><fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId='1'/><xf numFmtId='16'/>"
                        + "</cellXfs></s>",
                "xl/one.xml",
                "<w><sheetData><row r='1'><c r='B1' t='s'><v>0</v></c><c r='C1'><f>1/3</f><v>0.33333333333333331</v>"
                        + "</c><c r='D1' s='1'><v>9</v></c><c r='E1'><v>2</v></c></row></sheetData></w>",
                "xl/_rels/one.xml.rels",
                "<r><Relationship Id='d' Type='x/drawing' Target='drawing.xml'/></r>",
                "xl/drawing.xml",
                "<d><oneCellAnchor><from><row>4</row></from><pic/></oneCellAnchor></d>",
                "xl/two.xml",
                "<w><sheetData><row><c s='2'><v>46024</v></c></row></sheetData></w>");
        assertThat(lines(workbook))
                .containsExactly(
                        "Problem 1",
                        "x:\t1/3\t\t2",
                        "\uFFFCa picture",
                        "\uFFFD",
                        "\uFFFCa date, which may have been typed as a fraction");
    }

    @ParameterizedTest
    @CsvSource({
        "2.9999999999999996, 3",
        "1.1102230246251565E-16, 0",
        "0.30000000000000004, 0.3",
        "0.333, 0.333",
        "-17.833333333333332, -107/6",
        "4.7619047619047616E-2, 1/21",
        "1.4142135623730951, 1.414213562373"
    })
    void aCellsNumberIsWhatItsAuthorMeant(String stored, String read) {
        assertThat(CellNumbers.text(stored)).isEqualTo(read);
    }

    @Test
    void endlessElementsAreRefused() {
        String names = IntStream.range(0, 10_000).mapToObj(i -> "<x" + i + "/>").collect(Collectors.joining());
        for (String body : List.of(names, "<p/>".repeat(1_500_000), "<p>".repeat(5_000) + "</p>".repeat(5_000))) {
            assertThatThrownBy(() -> word(body)).isInstanceOf(Unreadable.class).hasMessageContaining("too many parts");
        }
    }
}

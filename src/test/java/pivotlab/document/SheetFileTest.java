package pivotlab.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pivotlab.document.SmallFiles.zip;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pivotlab.answer.Shapes;
import pivotlab.math.Rational;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Key;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;
import pivotlab.testing.Given;

/** One sheet, saved in every ordinary way. */
class SheetFileTest {
    private static final String TEXT = "[1]\ntableau:\n1 –1/2\n0 ½\nvalue: 3\n";
    private static final String WORD = """
            <w:document xmlns:w="w" xmlns:m="m"><w:body>
            <w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>
            <w:r><w:t>[1]</w:t><w:br/><w:t>tab</w:t></w:r><w:r><w:t>leau:</w:t></w:r></w:p>
            <w:tbl><w:tr><w:tc><w:p><w:r><w:t>1</w:t></w:r></w:p></w:tc>
            <w:tc><w:p><w:r><w:noBreakHyphen/><w:t>1/2</w:t></w:r></w:p></w:tc></w:tr>
            <w:tr><w:tc><w:p><w:r><w:t>0</w:t></w:r></w:p></w:tc><w:tc><w:p><m:f>
            <m:num><m:r><m:t>1</m:t></m:r></m:num>
            <m:den><m:r><m:t>2</m:t></m:r></m:den></m:f></w:p></w:tc></w:tr></w:tbl>
            <w:p><w:r><w:t>value: </w:t></w:r><w:del><w:r><w:t>9</w:t></w:r></w:del>
            <w:r><w:rPr><w:strike/></w:rPr><w:t>8</w:t></w:r><w:r><w:t>3</w:t></w:r></w:p></w:body></w:document>
            """;
    private static final String OPEN_DOCUMENT =
            "<body xmlns:t='t'><t:p>[1]</t:p><t:p>tableau:<t:line-break/>1<t:s/>-1/2</t:p>"
                    + "<t:p>0<t:tab/><t:span>1/2</t:span></t:p><t:p>value: 3</t:p></body>";
    private static final String RTF = """
            {\\rtf1\\ansi\\ansicpg1252{\\fonttbl\\f0\\fswiss Helvetica;}{\\*\\generator Any;}
            \\f0\\fs24 [1]\\
            tableau:\\par
            \\trowd 1\\cell \\u8722?1/2\\cell\\row
            0\\tab \\'bd\\line value:\\~{\\strike 8}{\\b 3}}""";

    static Stream<byte[]> files() {
        Stream<byte[]> encoded = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")
                .map(name -> ("\uFEFF" + TEXT).getBytes(Charset.forName(name)));
        Stream<byte[]> unmarked = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")
                .map(name -> TEXT.getBytes(Charset.forName(name)));
        Stream<byte[]> texts = Stream.of(
                        TEXT.replace("\n", "\r\n"),
                        TEXT.replace("\n", "\r"),
                        TEXT.replace("\n", "\u2028"),
                        "```\n" + TEXT + "```\n",
                        RTF,
                        "<p>[1]</p>\n<p>tableau:</p>"
                                + "<table><tr><td><p>1</p></td>\n<td>&minus;1/2</td></tr><tr><td>0</td>"
                                + "<td>&frac12;</td></tr></table><div>value:&nbsp;<b>3</b></div>",
                        "<!DOCTYPE html><html><head><title>Mine</title><style>p {}</style></head><body><pre>" + TEXT
                                + "</pre></body></html>",
                        "<p>[1]<br>tableau:<br />1\n-1/2<br>0 <sup>1</sup>&frasl;<sub>2</sub><br>value: <s>8</s> 3</p>",
                        TEXT.replace("\n", "<br>"))
                .map(text -> text.getBytes(StandardCharsets.UTF_8));
        return Stream.of(
                        encoded,
                        unmarked,
                        texts,
                        Stream.of(zip("word/document.xml", WORD), zip("content.xml", OPEN_DOCUMENT)))
                .flatMap(files -> files);
    }

    @ParameterizedTest
    @MethodSource("files")
    void givesTheCleanFilesValues(byte[] file) {
        Answers answers =
                Answers.read(Sheet.read(file).sections().get(1), List.of(Key.matrix("tableau"), Key.line("value")));
        assertThat(answers.stray()).isEmpty();
        assertThat(Shapes.table(List.of(2), List.of(2))
                        .read(answers.entries().get(0).passage())
                        .values())
                .isEqualTo(Given.matrix("1 -1/2; 0 1/2"));
        assertThat(Shapes.number().read(answers.entries().get(1).passage()).value())
                .isEqualTo(Rational.of(3));
    }

    @ParameterizedTest
    @CsvSource({
        "255044462d312e37, a PDF",
        "ffd8ffe000104a46, a photo (JPEG)",
        "89504e470d0a1a0a, (PNG)",
        "000000186674797068656963, from a phone",
        "d0cf11e0a1b11ae1, old Word",
        "7f454c4602010100, binary data",
        "504b0304ffff, a zip"
    })
    void namesAFileThatIsNotText(String hex, String kind) {
        assertThatThrownBy(() -> Sheet.read(HexFormat.of().parseHex(hex)))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining(kind);
    }

    @Test
    void refusesADocumentThatUnpacksWithoutEnd() {
        byte[] bomb = zip("word/document.xml", " ".repeat(Limits.FILE_BYTES + 1));
        assertThatThrownBy(() -> Sheet.read(bomb))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("20 MB");
    }
}

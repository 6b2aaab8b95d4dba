package pivotlab.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small documents, made in code. */
public final class SmallFiles {
    private SmallFiles() {}

    /** Takes each part's name and then its content. */
    public static byte[] zip(String... parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A PDF with a page for each list of drawing commands. Its font F is Helvetica, and its picture is called P. */
    public static byte[] pdf(String... pages) {
        StringBuilder file = new StringBuilder("%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n");
        StringBuilder kids = new StringBuilder();
        for (int i = 0; i < pages.length; i++) {
            int page = 10 + 2 * i;
            kids.append(page + " 0 R ");
            file.append(page + " 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents " + (page + 1)
                    + " 0 R/Resources<</Font<</F 3 0 R>>/XObject<</P 4 0 R>>>>>> endobj\n" + (page + 1)
                    + " 0 obj <</Length " + pages[i].length() + ">> stream\n" + pages[i] + "\nendstream endobj\n");
        }
        file.append("2 0 obj <</Type/Pages/Count " + pages.length + "/Kids[" + kids + "]>> endobj\n")
                .append("3 0 obj <</Type/Font/Subtype/Type1/BaseFont/Helvetica>> endobj\n")
                .append("4 0 obj <</Subtype/Image/Width 1/Height 1/Length 1>> stream\nx\nendstream endobj\n")
                .append("trailer <</Root 1 0 R>>\n%%EOF\n");
        return file.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The command that shows text on a page. */
    public static String shown(String text, double x, double y, int size) {
        return "BT /F " + size + " Tf " + x + " " + y + " Td (" + text + ") Tj ET\n";
    }

    /** A PDF that shows the lines of a text. */
    public static byte[] printed(String text) {
        StringBuilder page = new StringBuilder();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            page.append(shown(lines.get(i).replace("(", "\\(").replace(")", "\\)"), 50, 700 - 12 * i, 10));
        }
        return pdf(page.toString());
    }

    static List<String> lines(byte[] file) {
        return Document.read(file).text().lines().toList();
    }

    static List<String> lines(String file) {
        return lines(file.getBytes(StandardCharsets.UTF_8));
    }
}

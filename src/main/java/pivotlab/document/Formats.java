package pivotlab.document;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import pivotlab.messages.Message;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Unreadable;

/** Chooses the reader for a file by its content, since its extension may say anything. */
final class Formats {
    private static final int OPENING = 4_000;
    private static final Object ONE_AT_A_TIME = new Object();
    private static final Pattern HTML = Pattern.compile(
            "(?i)\\A\\s*+<(?:!doctype|!--|\\?xml|(?:html|head|body|meta|p|div|pre|span|table|h[1-6]|br|code"
                    + "|ol|ul)[\\s>/])"
                    + "|\\A[^\\n<]*+<br\\s*/?>");

    private Formats() {}

    static Document read(byte[] bytes) {
        if (bytes.length > Limits.FILE_BYTES) {
            throw new Unreadable(Message.of("sheet.file-too-large"));
        }
        if (FileKinds.startsWith(bytes, 0, FileKinds.ZIP)) {
            return alone(() -> packed(Archive.of(bytes)));
        }
        if (FileKinds.startsWith(bytes, 0, "{\\rtf")) {
            return alone(() -> RtfFile.read(new String(bytes, StandardCharsets.ISO_8859_1)));
        }
        if (FileKinds.startsWith(bytes, 0, "%PDF-")) {
            return alone(() -> PdfFile.read(bytes));
        }
        FileKinds.refuseIfNotText(bytes);
        if (bytes.length <= (Encodings.isWide(bytes) ? 2 : 1) * Limits.TEXT_BYTES) {
            String text = Encodings.decode(bytes);
            return isNotebook(text) || isHtml(text) ? alone(() -> markedUp(text)) : Document.of(text);
        }
        // Pictures can make a web page or a notebook far longer than its text.
        String opening = new String(bytes, 0, OPENING, StandardCharsets.UTF_8).replace("\uFEFF", "");
        if (!isNotebook(opening) && !isHtml(opening)) {
            throw Budget.tooLong();
        }
        return alone(() -> markedUp(new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "")));
    }

    /** The limits are set so that one document fits in the heap, however many cores are marking. */
    private static Document alone(Supplier<Document> reader) {
        synchronized (ONE_AT_A_TIME) {
            return reader.get();
        }
    }

    private static Document packed(Archive archive) {
        if (archive.has("content.xml")) {
            return OdtFile.read(archive);
        }
        String main = archive.links("").values().stream()
                .filter(link -> link.type().equals("officeDocument"))
                .map(Archive.Link::part)
                .findFirst()
                .orElse(archive.has("xl/workbook.xml") ? "xl/workbook.xml" : "word/document.xml");
        if (archive.has(main) && main.startsWith("word/")) {
            return DocxFile.read(archive, main);
        }
        if (archive.has(main) && main.startsWith("xl/") && main.endsWith(".xml")) {
            return XlsxFile.read(archive, main);
        }
        throw FileKinds.notText(Message.of("sheet.kind-zip"));
    }

    private static Document markedUp(String text) {
        return isNotebook(text) ? NotebookFile.read(text) : HtmlFile.read(text);
    }

    private static boolean isNotebook(String text) {
        return text.startsWith("{", Strings.skipSpace(text, 0))
                && (text.contains("\"cells\"") || text.contains("\"nbformat\""));
    }

    private static boolean isHtml(String text) {
        return HTML.matcher(text).lookingAt();
    }
}

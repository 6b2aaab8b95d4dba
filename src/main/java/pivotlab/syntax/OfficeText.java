package pivotlab.syntax;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The text of a DOCX or ODT file: a line for each paragraph or table row, and equations as LaTeX fractions. */
final class OfficeText {
    private static final Set<String> BODIES = Set.of("word/document.xml", "content.xml");
    /** Deleted text, notes, field codes, tab stops and the second copy of a text box. */
    private static final Set<String> HIDDEN =
            Set.of("del", "moveFrom", "tracked-changes", "annotation", "instrText", "pPr", "Fallback");

    private static final int MOST_PARTS = 1_000;

    private final StringBuilder text = new StringBuilder();
    private int hiddenDepth;
    private int openCells;
    private int openText;
    private boolean struck;
    private boolean hasPicture;

    private OfficeText() {}

    static String of(byte[] bytes) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            int allowance = Limits.FILE_BYTES;
            for (int part = 0; part < MOST_PARTS; part++) {
                ZipEntry entry = zip.getNextEntry();
                if (entry == null) {
                    break;
                }
                byte[] content = zip.readNBytes(allowance + 1);
                allowance -= content.length;
                if (allowance < 0) {
                    throw new Unreadable("the document unpacks to more than 20 MB; save it as plain text");
                }
                if (BODIES.contains(entry.getName())) {
                    return new OfficeText().read(content, entry.getName().endsWith("content.xml"));
                }
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw new Unreadable("the document is damaged; save it again as plain text");
        }
        throw FileKinds.notText("a zip, a spreadsheet or another packed document");
    }

    private String read(byte[] xml, boolean openDocument) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
        // Word keeps its characters in <t>; OpenDocument keeps them directly in a paragraph or heading.
        Set<String> holders = openDocument ? Set.of("p", "h") : Set.of("t");
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                openText += holders.contains(reader.getLocalName()) ? 1 : 0;
                if (hiddenDepth > 0 || HIDDEN.contains(reader.getLocalName())) {
                    hiddenDepth++;
                } else {
                    open(reader);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                openText -= holders.contains(reader.getLocalName()) ? 1 : 0;
                if (hiddenDepth > 0) {
                    hiddenDepth--;
                } else {
                    close(reader.getLocalName());
                }
            } else if (reader.isCharacters() && openText > 0 && hiddenDepth == 0 && !struck) {
                text.append(reader.getText());
            }
            if (text.length() > Limits.TEXT_BYTES) {
                throw SheetText.tooLong();
            }
        }
        return hasPicture ? text + "\n(a picture in the document)\n" : text.toString();
    }

    private void open(XMLStreamReader reader) {
        switch (reader.getLocalName()) {
            case "tc", "table-cell" -> openCells++;
            case "r" -> struck = false;
            case "strike", "dstrike" ->
                struck = reader.getAttributeCount() == 0
                        || Set.of("1", "true", "on").contains(reader.getAttributeValue(0));
            case "drawing", "pict", "image" -> hasPicture = true;
            case "br", "cr", "line-break" -> text.append('\n');
            case "tab" -> text.append('\t');
            case "s" -> text.append(' ');
            case "noBreakHyphen" -> text.append('-');
            case "sym" -> text.append('\uFFFD');
            case "f" -> text.append("\\frac");
            case "num", "den" -> text.append('{');
            case "sup" -> text.append("^{");
            case "d" -> text.append('(');
            default -> {}
        }
    }

    private void close(String element) {
        switch (element) {
            case "tc", "table-cell" -> {
                openCells--;
                text.append('\t');
            }
            case "p", "h" -> text.append(openCells > 0 ? ' ' : '\n');
            case "tr", "table-row" -> text.append('\n');
            case "num", "den", "sup" -> text.append('}');
            case "d" -> text.append(')');
            case "mr" -> text.append(';');
            default -> {}
        }
    }
}

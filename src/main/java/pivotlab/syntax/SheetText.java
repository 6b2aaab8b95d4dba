package pivotlab.syntax;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The text of a submitted file: plain, RTF, DOCX, ODT or HTML. */
final class SheetText {
    private static final Pattern HTML = Pattern.compile(
            "(?i)\\A\\s*+<(?:!doctype|!--|\\?xml|(?:html|head|body|meta|p|div|pre|span|table|h[1-6]|br|code)[\\s>/])"
                    + "|\\A[^\\n<]*+<br\\s*/?>");

    private SheetText() {}

    static String of(byte[] bytes) {
        if (bytes.length > Limits.FILE_BYTES) {
            throw new Unreadable("the file is larger than 20 MB; hand in the answer sheet alone, as plain text");
        }
        if (FileKinds.startsWith(bytes, 0, FileKinds.ZIP)) {
            return limited(OfficeText.of(bytes));
        }
        if (FileKinds.startsWith(bytes, 0, "{\\rtf")) {
            return limited(RtfText.of(new String(bytes, StandardCharsets.ISO_8859_1)));
        }
        FileKinds.refuseIfNotText(bytes);
        if (bytes.length > (Encodings.isWide(bytes) ? 2 : 1) * Limits.TEXT_BYTES) {
            throw tooLong();
        }
        String text = Encodings.decode(bytes);
        return HTML.matcher(text).lookingAt() ? HtmlText.of(text) : text;
    }

    static Unreadable tooLong() {
        return new Unreadable("the sheet has more than 1 MB of text; hand in the answers alone");
    }

    private static String limited(String text) {
        if (text.length() > Limits.TEXT_BYTES) {
            throw tooLong();
        }
        return text;
    }
}

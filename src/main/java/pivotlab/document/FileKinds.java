package pivotlab.document;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apiguardian.api.API;
import pivotlab.messages.Message;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.Unreadable;

/** Names a file that is not text by its first bytes, since its extension may say anything. */
@API(status = API.Status.INTERNAL)
public final class FileKinds {
    public static final String ZIP = "PK\3\4";
    private static final int SAMPLE = 2_000;

    private record Signature(int offset, String bytes, Message kind) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature(0, "%PDF-", Message.of("sheet.kind-pdf")),
            new Signature(0, "\u00FF\u00D8\u00FF", Message.of("sheet.kind-jpeg")),
            new Signature(0, "\u0089PNG", Message.of("sheet.kind-png")),
            new Signature(0, "GIF8", Message.of("sheet.kind-gif")),
            new Signature(8, "WEBP", Message.of("sheet.kind-webp")),
            new Signature(4, "ftyp", Message.of("sheet.kind-heic")),
            new Signature(0, "II*\0", Message.of("sheet.kind-tiff")),
            new Signature(0, "MM\0*", Message.of("sheet.kind-tiff")),
            new Signature(0, "\u00D0\u00CF\u0011\u00E0", Message.of("sheet.kind-old-office")),
            new Signature(0, ZIP, Message.of("sheet.kind-packed")));

    private FileKinds() {}

    public static void refuseIfNotText(byte[] bytes) {
        for (Signature signature : SIGNATURES) {
            if (startsWith(bytes, signature.offset(), signature.bytes())) {
                throw notText(signature.kind());
            }
        }
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        // A stray control character, or zeros that pad the end, do not make a text binary.
        int sample = Math.min(length, SAMPLE);
        int controls = 0;
        for (int i = 0; i < sample; i++) {
            controls += bytes[i] >= 0 && bytes[i] < '\t' ? 1 : 0;
        }
        if (controls > 2 && 50 * controls > sample && !Encodings.isWide(bytes)) {
            throw notText(Message.of("sheet.kind-binary"));
        }
    }

    public static Unreadable notText(Message kind) {
        return new Unreadable(Message.of("sheet.not-text", kind));
    }

    /** Compares with a string whose characters each stand for one byte. */
    public static boolean startsWith(byte[] bytes, int offset, String expected) {
        return bytes.length >= offset + expected.length()
                && new String(bytes, offset, expected.length(), StandardCharsets.ISO_8859_1).equals(expected);
    }
}

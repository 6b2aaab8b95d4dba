package pivotlab.syntax;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apiguardian.api.API;
import pivotlab.messages.Message;

/** Names a file that is not text by its first bytes, since its extension may say anything. */
@API(status = API.Status.INTERNAL)
public final class FileKinds {
    public static final String ZIP = "PK\3\4";
    private static final int SAMPLE = 2_000;

    private record Signature(int offset, String bytes, String kind) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature(0, "%PDF-", "a PDF"),
            new Signature(0, "\u00FF\u00D8\u00FF", "a photo (JPEG)"),
            new Signature(0, "\u0089PNG", "a photo or screenshot (PNG)"),
            new Signature(0, "GIF8", "a picture (GIF)"),
            new Signature(8, "WEBP", "a photo (WebP)"),
            new Signature(4, "ftyp", "a photo or video from a phone (HEIC or MP4)"),
            new Signature(0, "II*\0", "a scan (TIFF)"),
            new Signature(0, "MM\0*", "a scan (TIFF)"),
            new Signature(0, "\u00D0\u00CF\u0011\u00E0", "an old Word or Excel file (.doc or .xls)"),
            new Signature(0, ZIP, "a zip, a spreadsheet or another packed document"));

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
            throw notText("binary data");
        }
    }

    public static Unreadable notText(String kind) {
        return new Unreadable(Message.of("sheet.not-text", kind));
    }

    /** Compares with a string whose characters each stand for one byte. */
    public static boolean startsWith(byte[] bytes, int offset, String expected) {
        return bytes.length >= offset + expected.length()
                && new String(bytes, offset, expected.length(), StandardCharsets.ISO_8859_1).equals(expected);
    }
}

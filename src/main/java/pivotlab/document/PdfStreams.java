package pivotlab.document;

import java.nio.charset.StandardCharsets;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import pivotlab.syntax.Limits;

/** Measures what a PDF unpacks to before PDFBox, which sets no bound, unpacks it into memory. */
final class PdfStreams {
    /** Drawing commands take many times their length in memory. A font, which has a Length1, may be longer. */
    private static final int LONGEST_PAGE = 4_000_000;

    private PdfStreams() {}

    static void refuseIfTooLarge(byte[] bytes) {
        String file = new String(bytes, StandardCharsets.ISO_8859_1);
        long allowance = Limits.FILE_BYTES;
        byte[] scratch = new byte[1 << 16];
        Inflater inflater = new Inflater();
        try {
            int previous = 0;
            for (int at = file.indexOf("stream"); at >= 0; at = file.indexOf("stream", previous)) {
                String dictionary = file.substring(previous, at);
                previous = at + "stream".length();
                // Pictures are never unpacked.
                if (!dictionary.endsWith("end") && !isPicture(dictionary)) {
                    int start = Strings.skipSpace(file, previous);
                    inflater.reset();
                    inflater.setInput(bytes, start, bytes.length - start);
                    long size = unpackedSize(inflater, scratch, allowance);
                    allowance -= Math.max(size, inflater.getBytesRead());
                    if (allowance >= 0 && size > LONGEST_PAGE && !dictionary.contains("/Length1")) {
                        throw Budget.tooIntricate();
                    }
                }
                if (allowance < 0) {
                    throw Budget.tooLargeUnpacked();
                }
            }
        } finally {
            inflater.end();
        }
    }

    private static boolean isPicture(String before) {
        String dictionary = before.substring(Math.max(0, before.lastIndexOf(" obj")));
        return dictionary.contains("/Subtype/Image") || dictionary.contains("/Subtype /Image");
    }

    private static long unpackedSize(Inflater inflater, byte[] scratch, long most) {
        long size = 0;
        try {
            for (int count = 1; count > 0 && size <= most; size += count) {
                count = inflater.inflate(scratch);
            }
            return size;
        } catch (DataFormatException e) {
            // The stream is packed in another way, or not at all.
            return size;
        }
    }
}

package pivotlab.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.document.FileKinds;
import pivotlab.messages.Message;

/** Bytes to text, in whichever encoding an editor chose. */
public final class Encodings {
    public static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 400;
    private static final Pattern GARBLED =
            Pattern.compile("[^\\p{ASCII}\\u00A0–—‘’“”…]{3,40}|[a-z]?[£³¹¶¯±¥][a-z]{2}|(?:[ƒ•‚][!-~]){2,20}");
    private static final Pattern FENCE = Pattern.compile("\\A```\\w*+(?=\\n)|(?<=\\n)```(?=\\s*+\\z)");

    private Encodings() {}

    /** Reads one of the instructor's text files. */
    public static String read(Path path, int mostBytes) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new Unreadable(Message.of("sheet.text-too-large", mostBytes / 1_000_000));
            }
            FileKinds.refuseIfNotText(bytes);
            String text = decode(bytes);
            refuseOtherCodePages(path, bytes, text);
            // A fence from a chat or a wiki leaves an empty line, so that the other lines keep their numbers.
            return text.indexOf('`') < 0 ? text : FENCE.matcher(text).replaceAll("");
        } catch (IOException e) {
            throw InputException.of(path, e);
        } catch (Unreadable e) {
            throw new InputException(path.toString(), 0, e.reason());
        }
    }

    /** The text, with no byte-order mark and with every line end as a line feed. */
    public static String decode(byte[] bytes) {
        if (isPlain(bytes)) {
            return new String(bytes, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
        }
        String text =
                wideEncoding(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\0", "")
                .replaceAll("\\r\\r\\n|\\r\\n|[\\r\\u000B\\f\\u0085\\u2028\\u2029]", "\n");
    }

    /** Whether the bytes are ASCII, with no control characters but tabs and the line ends of Unix or Windows. */
    private static boolean isPlain(byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            boolean layout = bytes[i] == '\n' || bytes[i] == '\t';
            if (bytes[i] < ' ' && !layout && !(bytes[i] == '\r' && i + 1 < bytes.length && bytes[i + 1] == '\n')) {
                return false;
            }
        }
        return true;
    }

    public static boolean isWide(byte[] bytes) {
        return wideEncoding(bytes).isPresent();
    }

    private static Optional<Charset> wideEncoding(byte[] bytes) {
        if (FileKinds.startsWith(bytes, 0, "\u00FF\u00FE\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (FileKinds.startsWith(bytes, 0, "\0\0\u00FE\u00FF")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (FileKinds.startsWith(bytes, 0, "\u00FF\u00FE") || isMostlyZero(bytes, 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (FileKinds.startsWith(bytes, 0, "\u00FE\u00FF") || isMostlyZero(bytes, 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** UTF-16 with no mark shows itself by a zero in one half of most pairs. */
    private static boolean isMostlyZero(byte[] bytes, int half) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int lone = 0;
        for (int i = 0; i < pairs; i++) {
            lone += bytes[2 * i + half] == 0 && bytes[2 * i + 1 - half] != 0 ? 1 : 0;
        }
        return 2 * lone > pairs;
    }

    /** UTF-8 wherever it is valid, and Windows-1252 for any other byte: pasted text may mix the two. */
    private static String narrow(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return out.flip().toString();
    }

    /** Another code page, read as Windows-1252, would put garbled names on the handouts. */
    private static void refuseOtherCodePages(Path path, byte[] bytes, String text) {
        Matcher garbled = GARBLED.matcher(text);
        if (!isPlain(bytes)
                && !isWide(bytes)
                && garbled.find()
                && !new String(bytes, StandardCharsets.UTF_8).contains(garbled.group())) {
            int line = (int) text.substring(0, garbled.end()).lines().count();
            throw new InputException(
                    path.toString(),
                    line,
                    "this line is in an old code page, and would read " + Unreadable.quote(garbled.group())
                            + "; save the file as UTF-8 (in Excel, \"CSV UTF-8\")");
        }
    }
}

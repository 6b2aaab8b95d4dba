package pivotlab.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/** Bytes to text, in whichever encoding an editor chose. */
public final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 400;

    private Encodings() {}

    /** Reads one of the instructor's text files. */
    public static String read(Path path, int mostBytes) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new Unreadable("the file is larger than " + mostBytes / 1_000_000 + " MB; is it the right one?");
            }
            FileKinds.refuseIfNotText(bytes);
            return decode(bytes);
        } catch (IOException e) {
            throw InputException.of(path, e);
        } catch (Unreadable e) {
            throw new InputException(path.toString(), 0, e.reason());
        }
    }

    /** The text, with no byte-order mark and with every line end as a line feed. */
    static String decode(byte[] bytes) {
        String text =
                wideEncoding(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replaceAll("\\r\\r\\n|\\r\\n|[\\r\\u000B\\f\\u0085\\u2028\\u2029]", "\n");
    }

    static boolean isWide(byte[] bytes) {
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
        long lone = IntStream.range(0, pairs)
                .filter(i -> bytes[2 * i + half] == 0 && bytes[2 * i + 1 - half] != 0)
                .count();
        return 2 * lone > pairs;
    }

    /** Line by line, since a line pasted from another program may be the only one that is not UTF-8. */
    private static String narrow(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        int start = 0;
        for (int end = 0; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end] == '\n') {
                String line = new String(bytes, start, end - start, StandardCharsets.UTF_8);
                boolean valid =
                        line.indexOf('\uFFFD') < 0 || line.getBytes(StandardCharsets.UTF_8).length == end - start;
                text.append(valid ? line : new String(bytes, start, end - start, WINDOWS));
                text.append(end < bytes.length ? "\n" : "");
                start = end + 1;
            }
        }
        return text.toString();
    }
}

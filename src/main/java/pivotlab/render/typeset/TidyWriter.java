package pivotlab.render.typeset;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes a page in UTF-8. Templates are indented for their readers, and this removes what that leaves behind: spaces
 * at the end of a line, and blank lines at either end of the page or after another blank line.
 */
public final class TidyWriter extends Writer {
    private static final int FIRST_SIZE = 4_096;
    private static final int HELD_AT_MOST = 100_000;

    private final OutputStream out;
    private byte[] bytes = new byte[FIRST_SIZE];
    private int length;

    public TidyWriter(OutputStream out) {
        this.out = out;
    }

    public static String tidy(String text) {
        ByteArrayOutputStream tidied = new ByteArrayOutputStream(text.length() + 1);
        try (Writer writer = new TidyWriter(tidied)) {
            writer.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tidied.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void write(char[] characters, int from, int count) throws IOException {
        makeRoom(count);
        int end = from + count;
        for (int i = from; i < end; i++) {
            char character = characters[i];
            if (character == '\n') {
                endLine();
            } else if (character <= Byte.MAX_VALUE) {
                bytes[length++] = (byte) character;
            } else {
                write(new String(characters, i, end - i));
                return;
            }
        }
    }

    @Override
    public void write(String text) throws IOException {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        makeRoom(encoded.length);
        int start = 0;
        for (int i = 0; i < encoded.length; i++) {
            if (encoded[i] == '\n') {
                append(encoded, start, i);
                endLine();
                start = i + 1;
            }
        }
        append(encoded, start, encoded.length);
    }

    private void append(byte[] encoded, int from, int to) {
        System.arraycopy(encoded, from, bytes, length, to - from);
        length += to - from;
    }

    private void endLine() {
        while (length > 0 && (bytes[length - 1] == ' ' || bytes[length - 1] == '\t')) {
            length--;
        }
        if (length > 0 && (bytes[length - 1] != '\n' || bytes[length - 2] != '\n')) {
            bytes[length++] = '\n';
        }
    }

    /** A long page is passed on in pieces. The last visible byte stays, so that what follows it can be tidied. */
    private void makeRoom(int more) throws IOException {
        if (length > HELD_AT_MOST) {
            int kept = Math.max(0, endOfText() - 1);
            out.write(bytes, 0, kept);
            length -= kept;
            System.arraycopy(bytes, kept, bytes, 0, length);
        }
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + more, 4 * bytes.length));
        }
    }

    private int endOfText() {
        int end = length;
        while (end > 0 && (bytes[end - 1] == '\n' || bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
            end--;
        }
        return end;
    }

    /** The end of the page is held back until it is known to be the end. */
    @Override
    public void flush() {}

    /** Ends the last line, and leaves the stream open. */
    @Override
    public void close() throws IOException {
        makeRoom(1);
        length = endOfText();
        bytes[length++] = '\n';
        out.write(bytes, 0, length);
        length = 0;
    }
}

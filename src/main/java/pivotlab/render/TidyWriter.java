package pivotlab.render;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * Templates are indented for their readers, and this removes what that leaves behind: spaces at the end of a line,
 * and blank lines at either end of the text or after another blank line.
 */
final class TidyWriter extends Writer {
    private final Writer out;

    /** Held back until more text shows that they are not at an end. */
    private final StringBuilder spaces = new StringBuilder();

    private int lineEnds;
    private boolean started;

    TidyWriter(Writer out) {
        this.out = out;
    }

    static String tidy(String text) {
        StringWriter tidied = new StringWriter(text.length() + 1);
        try (Writer writer = new TidyWriter(tidied)) {
            writer.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tidied.toString();
    }

    @Override
    public void write(char[] characters, int from, int length) throws IOException {
        write(new String(characters, from, length));
    }

    @Override
    public void write(String whole, int from, int length) throws IOException {
        String text = whole.substring(from, from + length);
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            writeWithinLine(text, start, end);
            spaces.setLength(0);
            lineEnds++;
            start = end + 1;
        }
        writeWithinLine(text, start, text.length());
    }

    private void writeWithinLine(String text, int start, int end) throws IOException {
        int last = end;
        while (last > start && (text.charAt(last - 1) == ' ' || text.charAt(last - 1) == '\t')) {
            last--;
        }
        if (last > start) {
            if (started && lineEnds > 0) {
                out.write(lineEnds == 1 ? "\n" : "\n\n");
            }
            if (!spaces.isEmpty()) {
                out.append(spaces);
                spaces.setLength(0);
            }
            out.write(text, start, last - start);
            lineEnds = 0;
            started = true;
        }
        spaces.append(text, last, end);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Ends the last line, and leaves the other writer open. */
    @Override
    public void close() throws IOException {
        out.write('\n');
    }
}

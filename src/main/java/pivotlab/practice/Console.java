package pivotlab.practice;

import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Where practice reads lines and writes text. */
public interface Console extends AutoCloseable {
    /** The next line, or nothing once the student has ended the input. */
    Optional<String> read(String prompt);

    /** Writes text that ends in a line feed. */
    void write(String text);

    @Override
    default void close() {}

    /** The terminal with line editing if there is one, and otherwise standard input. */
    static Console open(PrintWriter out) {
        return TerminalConsole.open()
                .orElseGet(() -> new PipedConsole(new InputStreamReader(System.in, StandardCharsets.UTF_8), out));
    }
}

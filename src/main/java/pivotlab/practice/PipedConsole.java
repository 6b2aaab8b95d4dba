package pivotlab.practice;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.Optional;
import pivotlab.syntax.InputException;

/** Input that nobody is typing. Each line is echoed after its prompt, so that the output reads like a terminal's. */
final class PipedConsole implements Console {
    private final BufferedReader in;
    private final PrintWriter out;

    PipedConsole(Reader in, PrintWriter out) {
        this.in = new BufferedReader(in);
        this.out = out;
    }

    @Override
    public Optional<String> read(String prompt) {
        write(prompt);
        try {
            // Once nothing reads the output, endless input must not keep the run alive.
            Optional<String> line = out.checkError() ? Optional.empty() : Optional.ofNullable(in.readLine());
            Optional<String> plain = line.map(text -> text.replaceAll("[\\uFEFF\\p{Cc}&&[^\\t]]", ""));
            write(plain.orElse("") + "\n");
            return plain;
        } catch (IOException e) {
            throw new InputException("cannot read standard input (" + e.getMessage() + "); check what is piped in");
        }
    }

    @Override
    public void write(String text) {
        out.print(text.replace("\n", System.lineSeparator()));
        out.flush();
    }
}

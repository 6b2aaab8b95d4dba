package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import pivotlab.testing.Folder;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        Run run = new Run(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
        assertThat(run.err()).doesNotContain("internal error", "\tat ");
        return run;
    }

    /** A command on the set hw of a course. */
    public static Run in(Folder course, String command, Object... more) {
        return of(Stream.concat(Stream.of(command, "hw", "--course", course.root()), Stream.of(more))
                .toArray());
    }

    public Run succeeds() {
        assertThat(status).as(err).isZero();
        return this;
    }

    public Run isRefused(String... words) {
        assertThat(status).as(out).isEqualTo(2);
        assertThat(err).contains(words);
        return this;
    }

    public List<JsonNode> json() {
        return out.lines().map(Run::parse).toList();
    }

    public static JsonNode parse(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

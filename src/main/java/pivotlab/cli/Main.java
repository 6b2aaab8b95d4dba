package pivotlab.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import pivotlab.syntax.InputException;

/** Where the program starts, and how it ends. */
public final class Main {
    static final int DONE = 0;
    static final int SHORT_OF_FULL_MARKS = 1;
    static final int UNUSABLE_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(utf8(System.out), utf8(System.err), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            Optional<CheckCommand> check = arguments.length > 0 && arguments[0].equals("check")
                    ? CheckCommand.ofUsual(List.of(arguments).subList(1, arguments.length))
                    : Optional.empty();
            return check.isPresent() ? check.get().callWith(out, err) : Commands.run(out, err, arguments);
        } catch (RuntimeException e) {
            return report(e, err);
        } catch (OutOfMemoryError e) {
            err.println("pivotlab: out of memory; give Java more, as in JAVA_TOOL_OPTIONS=-Xmx2g");
            return UNUSABLE_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static int report(Exception error, PrintWriter err) {
        if (error instanceof InputException) {
            err.println(error.getMessage());
        } else if (error instanceof InvalidPathException path) {
            err.println(path.getInput()
                    + ": this system cannot use that name for a file; rename it, or set a UTF-8 locale");
        } else if (System.getenv("PIVOTLAB_TRACE") != null) {
            error.printStackTrace(err);
        } else {
            err.println(
                    "pivotlab: internal error (" + error + "). Please report it; PIVOTLAB_TRACE=1 prints the details.");
        }
        return UNUSABLE_INPUT;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}

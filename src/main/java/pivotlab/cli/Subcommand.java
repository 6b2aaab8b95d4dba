package pivotlab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import pivotlab.course.Course;
import pivotlab.course.CourseLock;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;
import pivotlab.work.Cores;

/** What every command has: results go to {@link #out}, and progress and notes to {@link #err}. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec command;

    private @Nullable PrintWriter out;
    private @Nullable PrintWriter err;

    /** Runs a command whose arguments were read without picocli. */
    final int callWith(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
        return call();
    }

    @Override
    public abstract Integer call();

    final PrintWriter out() {
        return out != null ? out : commandLine().getOut();
    }

    final PrintWriter err() {
        return err != null ? err : commandLine().getErr();
    }

    final void note(String message) {
        err().println("note: " + message);
    }

    /** Reports one unusable file of several, keeping JSON at one line for each. */
    final int skip(Path file, InputException error, boolean json) {
        String message = String.valueOf(error.getMessage());
        err().println(message);
        if (json) {
            out().println(Json.oneLine(
                    Node.mapping().with("file", Node.of(file.toString())).with("error", Node.of(message))));
        }
        return Main.UNUSABLE_INPUT;
    }

    /** Long work shows a bar, if a person is watching. */
    final Cores cores() {
        return Cores.all(ProgressBar.on(err()));
    }

    /** Does work that writes to a course, once no other run does. */
    final <T> T alone(Course course, Supplier<T> work) {
        return CourseLock.holding(
                course, () -> note("Another run is at work in this course. Waiting for it to end."), work);
    }

    final CommandLine.ParameterException misuse(String message) {
        return new CommandLine.ParameterException(commandLine(), message);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(command).commandLine();
    }
}

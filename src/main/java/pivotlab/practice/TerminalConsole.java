package pivotlab.practice;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import pivotlab.syntax.InputException;

/** A terminal, with line editing and a history that lasts for the run. */
final class TerminalConsole implements Console {
    private static final Pattern VERDICT =
            Pattern.compile("(?m)^(?:(Right|Solved)|(Wrong)|Follows through|Not read)(?=[.:,]| \\()");

    private final Terminal terminal;
    private final LineReader reader;
    private final boolean coloured =
            Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();

    /** A paste arrives as one piece, and is handed on a line at a time. */
    private final Deque<String> pasted = new ArrayDeque<>();

    private volatile boolean interrupted;

    private TerminalConsole(Terminal terminal) {
        this.terminal = terminal;
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .completer(new StringsCompleter(Command.words()))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
                .build();
        // The reader sees Ctrl-C only while it waits for a line.
        terminal.handle(Terminal.Signal.INT, signal -> interrupted = true);
    }

    /** Empty unless both input and output are a terminal that can edit lines. */
    @SuppressWarnings("SystemConsoleNull") // Where it is never null, the type of the terminal tells.
    static Optional<Console> open() {
        if (System.console() == null) {
            return Optional.empty();
        }
        try {
            Terminal terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .graphemeCluster(false)
                    .build();
            if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
                terminal.close();
                return Optional.empty();
            }
            return Optional.of(new TerminalConsole(terminal));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> read(String prompt) {
        try {
            if (pasted.isEmpty() && !interrupted) {
                pasted.addAll(List.of(reader.readLine(prompt).split("\\R", -1)));
            }
        } catch (UserInterruptException | EndOfFileException e) {
            interrupted = true;
        }
        return interrupted ? Optional.empty() : Optional.of(pasted.remove());
    }

    @Override
    public void write(String text) {
        terminal.writer().print(coloured ? VERDICT.matcher(text).replaceAll(this::colour) : text);
        terminal.flush();
    }

    private String colour(MatchResult verdict) {
        int colour = AttributedStyle.YELLOW;
        if (verdict.group(1) != null) {
            colour = AttributedStyle.GREEN;
        } else if (verdict.group(2) != null) {
            colour = AttributedStyle.RED;
        }
        return Matcher.quoteReplacement(
                new AttributedString(verdict.group(), AttributedStyle.BOLD.foreground(colour)).toAnsi(terminal));
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException e) {
            throw new InputException("cannot restore the terminal (" + e.getMessage() + "); run `reset`");
        }
    }
}

package pivotlab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import pivotlab.work.Meter;

/** A bar on one line of a terminal. It appears only once work has lasted a moment, and leaves nothing behind. */
final class ProgressBar implements Meter {
    private static final long DELAY = Duration.ofMillis(300).toNanos();
    private static final long PAUSE = Duration.ofMillis(100).toNanos();

    /** The whole line must fit a narrow terminal, since one that wraps cannot be drawn over. */
    private static final int CELLS = 20;

    private final PrintWriter err;
    private final Screen screen;
    private final LongSupplier clock;
    private long nextDrawing;
    private int drawn;

    /** The clock counts nanoseconds. */
    ProgressBar(PrintWriter err, Screen screen, LongSupplier clock) {
        this.err = err;
        this.screen = screen;
        this.clock = clock;
        nextDrawing = clock.getAsLong() + DELAY;
    }

    static Meter on(PrintWriter err) {
        boolean watched = Screen.isTerminal() && !"dumb".equals(System.getenv("TERM")) && !isRedirected();
        return watched ? new ProgressBar(err, Screen.detect(), System::nanoTime) : Meter.SILENT;
    }

    /** Java's console speaks only for the input and the output; on Unix, the stream of errors has a path. */
    private static boolean isRedirected() {
        Path errors = Path.of("/dev/stderr");
        try {
            return Files.exists(errors)
                    && !Files.isSameFile(errors, Path.of("/dev/stdout"))
                    && (Files.isRegularFile(errors) || !errors.toRealPath().startsWith("/dev/fd"));
        } catch (IOException e) {
            return true;
        }
    }

    @Override
    public void show(String task, int done, int total) {
        long now = clock.getAsLong();
        if (now - nextDrawing < 0) {
            return;
        }
        nextDrawing = now + PAUSE;
        int filled = (int) ((long) CELLS * done / total);
        String line = String.format(
                Locale.ROOT,
                "%-11s %s%s %,d of %,d",
                task,
                screen.symbol("█", "#").repeat(filled),
                screen.symbol("░", ".").repeat(CELLS - filled),
                done,
                total);
        err.print("\r" + line);
        err.flush();
        drawn = line.length();
    }

    @Override
    public void clear() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }
}

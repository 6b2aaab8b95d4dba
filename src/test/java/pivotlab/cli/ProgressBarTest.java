package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter printed = new StringWriter();
    private long milliseconds;
    private final ProgressBar bar =
            new ProgressBar(new PrintWriter(printed), Screen.PLAIN, () -> milliseconds * 1_000_000);

    @Test
    void shortWorkShowsNothing() {
        milliseconds = 200;
        bar.show("Marking", 5, 10);
        bar.clear();
        assertThat(printed.toString()).isEmpty();
    }

    @Test
    void longWorkShowsItsShareAndThenWipesIt() {
        milliseconds = 1_000;
        bar.show("Marking", 500, 2_000);
        bar.show("Marking", 501, 2_000);
        bar.clear();
        String line = "Marking     #####............... 500 of 2,000";
        assertThat(printed.toString()).isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }
}

package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.course.Course;

/** What the manual shows of the product's output is what it prints. Most excerpts are of the example of simplex. */
class ExcerptsTest {
    private static final List<Page.Block> SIMPLEX =
            Page.of("docs/types/simplex.md").blocks();
    private static final String SHEET =
            "student: s001\nset: hw1\n\n" + SIMPLEX.get(1).text();
    private static final Pattern PROMPT = Pattern.compile("(?m)^[a-z ]+> ?(.*)$");

    private static Props props;

    @TempDir
    Path scratch;

    private Shell shell;

    @BeforeAll
    static void issueASet(@TempDir Path folder) {
        props = new Props(folder);
    }

    @BeforeEach
    void writeTheSpec() {
        shell = new Shell(scratch, props);
        shell.here().write("spec.yml", SIMPLEX.get(0).text());
    }

    @Test
    void aFaultThatCheckQuotes() {
        for (Page.Block excerpt : Page.examples("text", "^\\S+:\\d+: wrong")) {
            String file = excerpt.text().substring(0, excerpt.text().indexOf(':'));
            shell.here().write(file, SHEET.replace("value: 23", "value: -23"));
            assertThat(shell.run("pivotlab check --exercise spec.yml " + file)).contains(excerpt.text());
        }
    }

    @Test
    void theJsonOfASheetWithASlip() {
        shell.here().write("s001.txt", SHEET.replace("| -20", "| -21"));
        String printed = shell.run("pivotlab check --json --exercise spec.yml s001.txt");
        Page.examples("json", "\"findings\"").forEach(excerpt -> Printed.agrees(excerpt, printed));
    }

    @Test
    void aSheetWithItsHeadingAndComments() {
        for (Page.Block sheet : Page.examples("text", "^student:")) {
            shell.here().write("answers.txt", sheet.text());
            assertThat(shell.run("pivotlab check --exercise spec.yml")).contains("answers.txt: 10 of 10.");
        }
    }

    @Test
    void aTranscriptOfPractice() {
        for (Page.Block transcript : Page.examples("text", "^[a-z ]+> ")) {
            shell.here()
                    .write(
                            "typed.txt",
                            PROMPT.matcher(transcript.text())
                                    .results()
                                    .map(line -> line.group(1) + "\n")
                                    .collect(Collectors.joining()));
            Printed.agrees(transcript, shell.run("pivotlab practice spec.yml < typed.txt"));
        }
    }

    @Test
    void theTableThatValidatePrints() {
        for (Page.Block table : Page.examples("text", "^spec +accepted")) {
            shell.here().write(Course.CONFIG, "secret: hush-hush\nsets: {hw1: {problems: [eta]}}\n");
            Props.copySamples(shell.here(), "eta " + table.text());
            Printed.agrees(table, shell.run("pivotlab validate"));
        }
    }
}

package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.course.AtomicFiles;
import pivotlab.testing.Folder;
import pivotlab.testing.Tools;

class CheckTest {
    @TempDir
    Path scratch;

    private Folder home;
    private Path spec;

    @BeforeEach
    void writeSpec() {
        home = new Folder(scratch);
        spec = home.write("spec.yml", Homework.SPEC);
    }

    private String check(String sheet, String... options) {
        Stream<Object> arguments = Stream.of("check", home.write("a.txt", sheet), "--exercise", spec);
        return Run.of(Stream.concat(arguments, Stream.of(options)).toArray())
                .out()
                .replace(home.path("a.txt").toString(), "a.txt");
    }

    @Test
    void aMistakeHasItsLineACaretAndAdvice() {
        assertThat(check(Homework.RIGHT.replace("value: 23", "Value :\t-23  # from the corner")))
                .contains("""
                        a.txt:18: wrong [sign]: value
                           18 | Value :    -23  # from the corner
                              |            ^^^
                        """, "Try: compare your signs", "Problem 1: partial")
                .doesNotContain("\033");
    }

    @Test
    void theCaretFindsThePieceThatCannotBeRead() {
        assertThat(check(Homework.RIGHT.replace("x1 enters, w1 leaves", "x1 enters, w8 leaves")))
                .contains("""
                           10 | pivot: x1 enters, w8 leaves
                              |                   ^^
                        """, "Mend what is unreadable");
    }

    @Test
    void aTableauIsQuotedWholeAndNoFurther() {
        assertThat(check(Homework.RIGHT.replace("1 1 | 1", "1 1 | 6")))
                .contains("   11 | tableau:", "   14 |   0 0 -3  1 1 | 6", "   15 |")
                .doesNotContain("   16 |");
    }

    @Test
    void aSheetCannotSteerTheTerminalOrFloodIt() {
        String report = check(Homework.RIGHT.replace("value: 23", "value: " + "1 + ".repeat(500) + "\033[2J"));
        assertThat(report).contains("unreadable").doesNotContain("\033");
        assertThat(report.lines()).allMatch(line -> line.length() < 130);
    }

    @Test
    void asciiKeepsTheCaretInPlace() {
        assertThat(check(Homework.RIGHT.replace("value: 23", "value:\u00a0−23 # é ≤ 数"), "--ascii"))
                .contains("   18 | value: -23 # e <= ?\n      |        ^^^\n")
                .matches("\\p{ASCII}*");
    }

    @Test
    void showGivesTheValuesThatWereRead() {
        String sheet = Homework.RIGHT.replace("(2, 3)", "x2 = 6/2, x1 = 2").replace("value: 23", "value: 4*2 + 5*3");
        assertThat(check(sheet, "--show")).contains("a.txt:17: x is read as (2, 3)", "a.txt:18: value is read as 23");
        assertThat(Run.parse(check(sheet, "--show", "--json"))
                        .at("/problems/0/readings/5/value")
                        .asText())
                .isEqualTo("(2, 3)");
        assertThat(check(sheet, "--json")).doesNotContain("readings");
    }

    @Test
    void showPutsStepsInTheirUsualForm() {
        assertThat(check(
                                "pivot: out w2, in x2\ntableau: [0.5 0 1 -1/2 0 1; 1/2 "
                                        + "1 0 1/2 0 4; 3/2 0 0 -1/2 1 4; 3/2 0 0 -5/2 0 -20]",
                                "--show")
                        .replaceAll(" +", " "))
                .contains("pivot is read as x2 enters, w2 leaves", "x1 x2 w1 w2 w3 rhs\n 0.5 0 1 -1/2 0 1\n");
        home.edit("spec.yml", "tableau", "dictionary");
        assertThat(check(
                        "dictionary:\nw1 = 1 + w2/2 - x1/2\nx2 = (8 - x1 - "
                                + "w2)/2\nw3 = 4 - 3x1/2 + w2/2\nz = 3x1/2 - 5w2/2 + 20",
                        "--show"))
                .contains("x2 = 4 - 1/2 x1 - 1/2 w2", "z = 20 + 3/2 x1 - 5/2 w2");
    }

    @Test
    void colourIsForATerminalThatWantsIt() {
        Map<String, String> xterm = Map.of("TERM", "xterm");
        assertThat(Screen.of(true, xterm, "UTF-8")).isEqualTo(new Screen(true, Screen.Alphabet.UNICODE));
        assertThat(Screen.of(false, xterm, "UTF-8").colour()).isFalse();
        assertThat(Screen.of(true, Map.of("TERM", "xterm", "NO_COLOR", "1"), "UTF-8")
                        .colour())
                .isFalse();
        assertThat(Screen.of(true, Map.of("TERM", "xterm", "NO_COLOR", ""), "UTF-8")
                        .colour())
                .isTrue();
        assertThat(Screen.of(true, Map.of(), "cp437")).isEqualTo(new Screen(false, Screen.Alphabet.ASCII));
        assertThat(Screen.of(true, Map.of("WT_SESSION", "1"), "cp850"))
                .isEqualTo(new Screen(true, Screen.Alphabet.ASCII));
    }

    @Test
    void watchChecksEachSaveAndOutlivesAMissingFile() throws InterruptedException {
        Path sheet = home.write("a.txt", "value: 1");
        StringWriter text = new StringWriter();
        PrintWriter both = new PrintWriter(text);
        AtomicInteger status = new AtomicInteger(-1);
        Thread watching = new Thread(() ->
                status.set(Main.run(both, both, "check", "--watch", sheet.toString(), "--exercise", spec.toString())));
        watching.start();
        try {
            await(text, "Ctrl-C");
            AtomicFiles.delete(sheet);
            await(text, "no such file");
            AtomicFiles.write(sheet, Homework.RIGHT);
            await(text, "Full marks");
        } finally {
            watching.interrupt();
            watching.join();
        }
        assertThat(status.get()).isZero();
        Run.of("check", "--watch", home.path("nowhere.txt")).isRefused("no such file");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException, InterruptedException {
        Tools.require("bash");
        String script = Run.of("generate-completion").succeeds().out()
                + "COMP_WORDS=(pivotlab check --wa); COMP_CWORD=2; COMP_LINE='pivotlab check --wa'\n"
                + "_complete_pivotlab; echo \"${COMPREPLY[@]}\"\n";
        Process bash = new ProcessBuilder("bash", home.write("try.sh", script).toString()).start();
        assertThat(bash.getInputStream()).hasContent("--watch");
        assertThat(bash.waitFor()).isZero();
    }

    /** The bound only keeps a broken watcher from hanging the build. */
    private static void await(StringWriter text, String words) throws InterruptedException {
        for (int tries = 0; tries < 3000 && !text.toString().contains(words); tries++) {
            Thread.sleep(20);
        }
        assertThat(text.toString()).contains(words);
    }
}

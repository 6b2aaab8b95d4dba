package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.course.Course;
import pivotlab.testing.Folder;
import pivotlab.testing.Tools;

/** The pages that tell a story end as they say. */
class WalkthroughsTest {
    @TempDir
    Path scratch;

    private Shell shell;
    private Props props;

    @BeforeEach
    void openAShell() {
        props = new Props(scratch.resolve("issued"));
        shell = new Shell(scratch, props);
    }

    @Test
    void anInstructorsWeek() {
        Page page = Page.of("docs/week.md");
        Iterator<Page.Block> blocks = page.blocks().iterator();
        shell.run(blocks.next().text());
        Folder course = shell.here();
        course.write("submissions/roster.csv", Props.canvasGradebook());
        String config = course.read(Course.CONFIG);
        course.write(
                Course.CONFIG,
                config.substring(0, config.indexOf("sets:")) + blocks.next().text());
        shell.run(blocks.next().text());

        String grade = blocks.next().text();
        assertThat(shell.run(grade)).contains("1 to review");
        assertThat(course.read("out/hw1/gradebook.csv")).contains("7001,A,20").doesNotContain("7004");
        assertThat(course.path("out/hw1/report.html")).exists();
        assertThat(course.path("out/hw1/feedback.zip")).exists();

        String marks = blocks.next().text();
        assertThat(course.read("marks/hw1.csv"))
                .contains(marks.lines().findFirst().orElseThrow());
        course.write("marks/hw1.csv", marks);
        shell.run(grade);
        assertThat(course.read("out/hw1/gradebook.csv")).contains("7004,A,17");

        assertThat(Page.spans(page.prose())).contains("drop: 2");
        course.edit(Course.CONFIG, "    problems:", "    drop: 2\n    problems:");
        List<String> regrade = Typed.lines(blocks.next().text());
        String before = course.read("out/hw1/grades.csv");
        shell.run(regrade.get(0));
        assertThat(course.read("out/hw1/grades.csv")).isEqualTo(before);
        shell.run(regrade.get(1));
        assertThat(course.read("out/hw1/grades.csv")).isNotEqualTo(before);
        assertThat(course.read("out/hw1/gradebook.csv")).contains("7001,A,20", "7004,A,17");
        assertThat(blocks).isExhausted();
    }

    @Test
    void tryingTheAutograderWithoutGradescope() throws IOException, InterruptedException {
        Tools.require("bash");
        Tools.require("unzip");
        List<Page.Block> blocks = Page.of("docs/gradescope.md").blocks();
        props.copyCourse(shell.here());
        shell.run(blocks.get(0).text());

        Process trial = new ProcessBuilder("bash", "-ec", blocks.get(1).text())
                .directory(shell.here().root().toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(trial.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(trial.waitFor()).as(printed).isZero();
        assertThat(printed).containsPattern("\"score\" ?: 20\\b");
    }
}

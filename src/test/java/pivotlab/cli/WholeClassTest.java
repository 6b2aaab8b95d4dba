package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;
import pivotlab.testing.Samples;

/** What must hold of a class however its work is shared out. */
class WholeClassTest {
    /** So few problems meet it that students often draw the same one. */
    private static final String SCARCE =
            "type: simplex\nrandom: {variables: 2, constraints: 1, coefficients: 1..3, pivots: 1..2}";

    private static final int STUDENTS = 30;

    @TempDir
    Path scratch;

    private Folder course(String name) {
        return Folder.course(scratch.resolve(name), STUDENTS, Map.of("one", SCARCE, "two", "type: graph\nrandom:"));
    }

    /** Every third student hands in a neighbour's answers. */
    private static void handIn(Folder course) {
        for (int i = 1; i < STUDENTS; i++) {
            String key = course.read("out/hw/key/s" + (i % 3 == 0 ? i + 1 : i) + "/answers.txt");
            course.write("submissions/hw/s" + i + ".txt", key.replaceFirst("student: \\w+", ""));
        }
    }

    private static Map<String, String> files(Folder course) {
        return course.list("").stream().collect(Collectors.toMap(name -> name, course::read));
    }

    private static void runOn(int cores, Folder course, String command) throws IOException, InterruptedException {
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:ActiveProcessorCount=" + cores,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        command,
                        "hw",
                        "--course=" + course.root())
                .redirectErrorStream(true)
                .start();
        String printed = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(run.waitFor()).as(printed).isZero();
        assertThat(printed).as("no progress bar in a pipe").doesNotContainPattern("\r[^\n]");
    }

    @Test
    void oneCoreAndManyWriteTheSameFiles() throws IOException, InterruptedException {
        List<Map<String, String>> written = new ArrayList<>();
        for (int cores : List.of(1, 8)) {
            Folder course = course("on" + cores);
            runOn(cores, course, "generate");
            handIn(course);
            runOn(cores, course, "grade");
            written.add(files(course));
        }
        assertThat(written.get(0)).hasSizeGreaterThan(9 * STUDENTS).isEqualTo(written.get(1));
        assertThat(written.get(0).get("out/hw/report.html")).contains("fits the problems of");
    }

    @Test
    void aDamagedProblemLateInTheFileChangesNobodysFeedback() {
        Folder course = course("c");
        Run.in(course, "generate").succeeds();
        handIn(course);
        Run.in(course, "grade").succeeds();
        String issued = course.read("issued/hw.json");
        int last = issued.lastIndexOf("max ");
        course.write("issued/hw.json", issued.substring(0, last) + "mix " + issued.substring(last + 4));
        course.edit("grading-config.yml", "    problems:", "    drop: 2\n    problems:");
        Map<String, String> before = files(course);

        Run.in(course, "grade")
                .isRefused("hw.json:" + issued.substring(0, last).lines().count() + ":");

        assertThat(files(course)).isEqualTo(before);
    }

    @Test
    void theStackOfHandoutsIsTheSameWithAFrameOfOnesOwn() {
        Folder course = course("c");
        Run.in(course, "generate").succeeds();
        String stack = course.read("out/hw/handouts.tex");
        assertThat(stack).contains("\\usepackage{tikz}", "Student 1}", "Student " + STUDENTS + "}");

        course.write("templates/latex/page.ftl", Samples.PROJECT.read("templates/latex/page.ftl") + "[#-- Mine. --]");
        Run.in(course, "generate").succeeds();

        assertThat(course.read("out/hw/handouts.tex")).isEqualTo(stack);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SHEET", "--json SHEET SHEET", "SHEET --problems FILE", "--exercise SPEC --json SHEET"})
    void checkReadsItsUsualArgumentsAsPicocliDoes(String line) {
        Folder course = Folder.course(scratch, 1, Map.of("one", "type: simplex\ngiven:\n  lp: " + Given.S));
        Run.in(course, "generate").succeeds();
        Map<String, Path> files = Map.of(
                "SHEET", course.write("out/hw/students/s1/answers.txt", "student: s1\n[1]\nvalue: 23\n"),
                "FILE", course.path("out/hw/problems.json"),
                "SPEC", course.path("exercises/one.yml"));
        List<String> words = Stream.of(line.split(" ", -1))
                .map(word -> files.containsKey(word) ? files.get(word).toString() : word)
                .toList();
        List<String> quick = Stream.concat(Stream.of("check"), words.stream()).toList();
        List<String> slow = Stream.concat(quick.stream(), Stream.of("--")).toList();

        assertThat(CheckCommand.ofUsual(words)).isPresent();
        assertThat(CheckCommand.ofUsual(slow.subList(1, slow.size()))).isEmpty();
        assertThat(Run.of(quick.toArray())).isEqualTo(Run.of(slow.toArray()));
    }
}

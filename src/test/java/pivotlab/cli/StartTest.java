package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.testing.Folder;

class StartTest {
    private static final String DRAWN = "type: birkhoff\nrandom: {}";
    private static final String WRITTEN = "type: written\ngiven:\n  question: Why?\n  model-answer: "
            + "By convexity.\n  rubric: [{points: 2, for: a segment}]";

    @TempDir
    Path scratch;

    private Folder course;
    private Folder home;

    @BeforeEach
    void issue() {
        course = Folder.course(scratch.resolve("course"), 1, Map.of("one", DRAWN, "two", WRITTEN));
        course.write("submissions/roster.csv", "id,name,email\nqx007,Ada Invented,ada@example.edu\nqx008,,\n");
        Run.in(course, "generate").succeeds();
        home = new Folder(scratch.resolve("home"));
    }

    private Run start(String id) {
        return Run.of("start", course.path("out/hw/problems.json"), "--student", id, "--into", home.root());
    }

    @Test
    void theClassFileNamesNobodyAndHoldsNoSecretOrAnswer() {
        String text = course.read("out/hw/problems.json");
        assertThat(text).doesNotContainIgnoringCase("qx00", "Ada ", "example.edu", "hush", "convexity", "segment");
        assertThat(Run.parse(text).get("format").asInt()).isOne();
        assertThat(Run.parse(text).get("hashed-students")).hasSize(2);
        Run.in(course, "generate").succeeds();
        assertThat(course.read("out/hw/problems.json")).isEqualTo(text);
    }

    @Test
    void anIdHashesDifferentlyInAnotherClass() {
        String key = Run.parse(course.read("out/hw/problems.json"))
                .get("hashed-students")
                .fieldNames()
                .next();
        Run.in(course, "generate", "--reissue").succeeds();
        assertThat(course.read("out/hw/problems.json")).doesNotContain(key);
    }

    @Test
    void aStudentGetsJustWhatTheInstructorWouldHaveHandedOut() {
        start("qx008").succeeds();
        List<String> files = List.of("answers.txt", "handout.html", "handout.tex", "problems.json");
        assertThat(home.list("")).isEqualTo(files);
        files.forEach(name -> assertThat(home.read(name)).isEqualTo(course.read("out/hw/students/qx008/" + name)));
    }

    @Test
    void aStudentMayAddTheirName() {
        Run.of(
                        "start",
                        course.path("out/hw/problems.json"),
                        "--student=qx007",
                        "--name=Ada Invented",
                        "--into",
                        home.root())
                .succeeds();
        assertThat(home.read("handout.html")).isEqualTo(course.read("out/hw/students/qx007/handout.html"));
    }

    @Test
    void anIdInAnotherCaseLeadsToTheSameMarks() {
        start(" QX007 ").succeeds();
        String sheet = course.read("out/hw/key/qx007/answers.txt").replace("student: qx007", "student: QX007");
        JsonNode checked = Run.of("check", "--json", home.write("answers.txt", sheet))
                .json()
                .get(0);
        course.write("submissions/hw/QX007.txt", sheet);
        JsonNode graded = Run.in(course, "grade", "--json").json().get(0);
        assertThat(checked.get("score").asInt())
                .isEqualTo(10)
                .isEqualTo(graded.get("score").asInt());
        start("qx007").succeeds();
    }

    @Test
    void aMistypedIdWritesNothingAndNamesNoClassmate() {
        assertThat(start("qx07").isRefused("`qx07`", "ask your instructor").err())
                .doesNotContain("qx007", "qx008");
        assertThat(home.root()).doesNotExist();
    }

    @Test
    void startingAgainKeepsTheWorkAndTakesUpANewLevel() {
        start("qx007").succeeds();
        home.write("answers.txt", "my work");
        home.write("handout.tex", "my notes");
        course.edit("grading-config.yml", "sets:", "feedback: full\nsets:");
        Run.in(course, "generate").succeeds();
        assertThat(start("qx007").succeeds().out()).contains("left as it was");
        assertThat(home.read("answers.txt")).isEqualTo("my work");
        assertThat(home.read("handout.tex")).isEqualTo("my notes");
        assertThat(Run.parse(home.read("problems.json")).get("feedback").asText())
                .isEqualTo("full");
    }

    @Test
    void workIsNeverPartedFromItsProblems() {
        start("qx007").succeeds();
        String before = home.read("problems.json");
        start("qx008").isRefused("another student", "--into");
        Run.in(course, "generate", "--reissue").succeeds();
        start("qx007").isRefused("other problems", "--into");
        assertThat(home.read("problems.json")).isEqualTo(before);
    }

    @Test
    void theDownloadSurvivesInItsOwnFolderAndServesTheCheck() {
        String posted = course.read("out/hw/problems.json");
        Run.of("start", home.write("problems.json", posted), "--student", "qx007", "--into", home.root())
                .succeeds();
        assertThat(home.read("problems.json")).isEqualTo(posted);
        assertThat(Run.of("check", home.write("answers.txt", course.read("out/hw/key/qx007/answers.txt")))
                        .out())
                .contains("Problem 1: correct");
    }

    @Test
    void anUnusableFileIsExplained() {
        String posted = course.read("out/hw/problems.json");
        Map.of(
                        "newer", posted.replace("\"format\": 1", "\"format\": 2"),
                        "cut short", posted.substring(0, 300),
                        "not a set's name", posted.replace("\"set\": \"hw\"", "\"set\": \"../hw\""),
                        "not the file for the whole class", course.read("out/hw/students/qx007/problems.json"))
                .forEach((words, text) -> Run.of("start", home.write("posted.json", text), "--student", "qx007")
                        .isRefused(words));
    }
}

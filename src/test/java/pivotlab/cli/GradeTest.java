package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.document.SmallFiles;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;

class GradeTest {
    @TempDir
    Path scratch;

    private Folder course;

    @BeforeEach
    void issueTwoProblemsToFourStudents() {
        course = Folder.course(scratch, 4, Map.of("one", "type: simplex\nrandom:", "two", "type: eta\nrandom:"));
        Run.in(course, "generate").succeeds();
    }

    private String key(String id) {
        return course.read("out/hw/key/" + id + "/answers.txt");
    }

    private List<String> outcomes(Object... more) {
        Object[] arguments = Stream.concat(Stream.of("--json"), Stream.of(more)).toArray();
        return Run.in(course, "grade", arguments).succeeds().json().stream()
                .map(sheet -> sheet.get("status").asText() + " " + sheet.get("score"))
                .toList();
    }

    @Test
    void oneBadFileStopsNothing() {
        course.write("submissions/hw/s1.txt", key("s1"));
        course.write("submissions/hw/s2.pdf", "%PDF-1.7");
        course.write("submissions/hw/s3.txt", "");
        course.write("submissions/hw/.DS_Store", "\0");
        course.write("submissions/hw/notes.txt", "remember the milk");
        assertThat(outcomes()).containsExactly("graded 20", "review 0", "graded 0", "missing 0");
        Run run = Run.in(course, "grade").succeeds();
        assertThat(run.out()).contains("s2.pdf: This file is a PDF", "Missing:\n  s4  Student 4");
        assertThat(run.err()).contains("notes.txt was not marked").doesNotContain("DS_Store");
        assertThat(course.read("out/hw/grades.csv").lines())
                .containsExactly(
                        "\uFEFFid,name,email,status,grade,out of,score,points,review,p1,p2,adjustments",
                        "s1,Student 1,,graded,20,20,20,20,,10,10,",
                        "s2,Student 2,,review,0,20,0,20,p1 p2,0,0,",
                        "s3,Student 3,,graded,0,20,0,20,,0,0,",
                        "s4,Student 4,,missing,,20,,20,,,,");
        assertThat(course.list("out")).noneMatch(name -> name.endsWith(".tmp"));
    }

    @Test
    void aHandoutOrAPrintoutNeverBeatsTheSheet() {
        byte[] handout = SmallFiles.printed("To check your sheet before\nyou hand it in, run it.\n[1]\nvalue: 1");
        course.write("submissions/hw/s1.txt", key("s1"));
        course.write("submissions/hw/s1 questions.pdf", handout);
        course.write("submissions/hw/s1 questions.html", course.read("out/hw/students/s1/handout.html"));
        course.write("submissions/hw/s2.pdf", handout);
        course.write("submissions/hw/s3.txt", key("s3"));
        course.write("submissions/hw/s3.pdf", SmallFiles.printed("[1]\nstatus: optimal"));
        course.write("submissions/hw/s4.pdf", SmallFiles.printed(key("s4")));
        assertThat(outcomes()).containsExactly("graded 20", "review 0", "graded 20", "graded 20");
        assertThat(Run.in(course, "grade").succeeds().out()).contains("s2.pdf: This file is the handout");
    }

    @Test
    void aWorkbookIsNotAZipOfSheets() {
        Path workbook = course.write("s1.xlsx", SmallFiles.zip("[Content_Types].xml", "", "xl/s1.xml", ""));
        assertThat(Run.in(course, "grade", workbook).err()).contains("one document, not a zip of sheets");
    }

    @Test
    void marksComeFromWhatWasIssued() {
        course.write("submissions/hw/s1.txt", key("s1"));
        course.write("exercises/one.yml", "no longer even a spec");
        course.edit("grading-config.yml", "hush-hush", "another secret");
        assertThat(outcomes()).startsWith("graded 20");
    }

    @Test
    void aSheetForProblemsSinceReissuedGoesToReview() {
        course.write("submissions/hw/s1.txt", key("s1"));
        Run.in(course, "generate", "--reissue").succeeds();
        course.write("submissions/hw/s2.txt", key("s2"));
        assertThat(outcomes().subList(0, 2))
                .satisfiesExactly(
                        old -> assertThat(old).startsWith("review"),
                        fresh -> assertThat(fresh).isEqualTo("graded 20"));
    }

    @Test
    void theFilesNameSaysWhoseItIs() {
        course.write("submissions/hw/HW_S1 (2).txt", key("s1"));
        course.write("submissions/hw/s2.txt", key("s1"));
        course.write("submissions/hw/s3/answers.txt", key("s3"));
        course.write("submissions/hw/answers.txt", key("s4"));
        course.write("submissions/hw/more.txt", "student: s1\n[1]\nvalue: 0");
        List<String> outcomes = outcomes();
        assertThat(outcomes.get(1)).startsWith("review");
        assertThat(List.of(outcomes.get(0), outcomes.get(2), outcomes.get(3))).containsOnly("graded 20");
        assertThat(course.read("out/hw/feedback/s2.txt")).contains("The sheet says `student:` `s1`");
    }

    @Test
    void twoDifferentFilesFromOneStudentGoToReview() {
        course.write("submissions/hw/s1.txt", key("s1"));
        course.write("submissions/hw/s1-again.txt", "[1]\nvalue: 0");
        assertThat(outcomes()).startsWith("review 20");
    }

    @Test
    void marksAZipWithoutUnpackingIt() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : List.of("Übung/s1.txt", "../s2.txt", "__MACOSX/._s1.txt")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(key(name.contains("s1") ? "s1" : "s2").getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(outcomes(course.write("in/all.zip", bytes.toByteArray())))
                .containsExactly("graded 20", "graded 20", "missing 0", "missing 0");
        assertThat(course.path("s2.txt")).doesNotExist();
    }

    @Test
    void anAnswerThatLostItsHeadingIsNeverASilentZero() {
        course.write("submissions/hw/s1.txt", key("s1").replace("[2]", ""));
        course.write("submissions/hw/s2.txt", key("s2").replace("[1]", ""));
        course.write("submissions/hw/s3.txt", key("s3").replace("[2]", "[7]"));
        course.write("submissions/hw/s4.txt", "My answers are on paper.");
        assertThat(outcomes()).containsExactly("review 10", "review 10", "review 10", "review 0");
    }

    @Test
    void noCellBecomesAFormulaAndNoTextBecomesMarkup() {
        course.edit("submissions/roster.csv", "Student 1", "=HYPERLINK(1);@x");
        course.write("submissions/hw/s1.txt", "[1]\nvalue: <script>alert(1)</script>");
        Run.in(course, "grade").succeeds();
        assertThat(course.read("out/hw/grades.csv")).contains("'=HYPERLINK(1);'@x");
        assertThat(course.read("out/hw/feedback/s1.html"))
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
    }

    @Test
    void checkScoresWhatGradeScoresButGivesNoValueAway() {
        String sheet = key("s1").replaceFirst("value: .*", "value: 12345");
        course.write("submissions/hw/s1.txt", sheet);
        JsonNode graded = Run.in(course, "grade", "--json").json().get(0);
        Folder home = new Folder(scratch.resolve("home"));
        home.write("problems.json", course.read("out/hw/students/s1/problems.json"));
        Run check = Run.of("check", "--json", home.write("answers.txt", sheet));
        assertThat(check.status()).isOne();
        assertThat(check.json().get(0).get("score")).isEqualTo(graded.get("score"));
        assertThat(graded.get("score").asDouble()).isEqualTo(19.5);
        assertThat(graded.findValuesAsText("correction"))
                .singleElement()
                .asString()
                .startsWith("It should be");
        assertThat(check.out() + Run.of("check", home.path("answers.txt")).out())
                .doesNotContain("It should be");
        Run.of("check", home.write("answers.txt", key("s1"))).succeeds();
    }

    @Test
    void theConfigsRuleOnDecimalsReachesTheSelfCheck() {
        Folder thirds = Folder.course(
                scratch.resolve("thirds"),
                1,
                Map.of("one", "type: birkhoff\ngiven: {matrix: [[1/3, 2/3], [2/3, 1/3]]}"));
        Path sheet = thirds.write(
                "out/hw/students/s1/mine.txt", "weight: 0.333\npermutation: 1 2\nweight: 0.667\npermutation: 2 1");
        Run.in(thirds, "generate").succeeds();
        Run.of("check", sheet).succeeds();
        thirds.edit("grading-config.yml", "sets:", "decimals: exact\nsets:");
        Run.in(thirds, "generate").succeeds();
        assertThat(Run.of("check", sheet).out()).contains("[rounded]");
    }

    @Test
    void aSpecSetsItsOwnWeights() {
        Path spec =
                course.write("s.yml", "type: simplex\nweights: {work: 1, conclusions: 3}\ngiven:\n  lp: " + Given.S);
        Run run = Run.of(
                "check", "--json", "--exercise", spec, course.write("a.txt", "status: optimal\nx: (2, 3)\nvalue: 23"));
        assertThat(run.json().get(0).get("score").asDouble()).isEqualTo(7.5);
    }

    @Test
    void checkSaysWhatItLacks() {
        Path sheet = course.write("away/answers.txt", key("s2"));
        Run.of("check", sheet).isRefused("no problems.json beside", "--problems");
        Run.of("check", sheet, "--exercise", course.path("exercises/one.yml")).isRefused("one.yml:2:", "--problems");
        Run both = Run.of(
                        "check",
                        "--json",
                        course.path("nowhere.txt"),
                        sheet,
                        "--problems",
                        course.path("issued/hw.json"))
                .isRefused("no such file");
        assertThat(both.json()).extracting(line -> line.has("error")).containsExactly(true, false);
    }
}

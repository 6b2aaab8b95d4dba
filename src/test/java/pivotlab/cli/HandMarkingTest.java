package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.course.Drawing;
import pivotlab.course.Spec;
import pivotlab.exercise.Dice;
import pivotlab.exercise.WrittenPart;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Paragraph;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;
import pivotlab.testing.Marked;

class HandMarkingTest {
    private static final String PROOF = """
            type: written
            given:
              question: Why is $n^2 \\ge 0$?
              rubric: [{points: 3, for: Both signs.}, {points: 1, for: The case $n = 0$.}]
              model-answer: Like signs give a plus.
            """;
    private static final String WITH_PART = "type: slackness\ngiven:\n  lp: " + Given.S + "\n  x: [2, 3]\n"
            + "written: {question: 'Why?', share: 40%, model-answer: By weak duality.}\n";
    private static final String WORDS =
            "Problem 2 shows this, since #S >= 0 and\nset: {n} is <b>small</b>.\n\nx: so there.";
    private static final String MARKS = "marks/hw.csv";

    @TempDir
    Path scratch;

    private Folder course;

    @BeforeEach
    void gradeOnce() {
        course = Folder.course(scratch, 2, Map.of("a-proof", PROOF, "b-part", WITH_PART));
        course.edit("submissions/roster.csv", "s1,", "007,");
        Run.in(course, "generate").succeeds();
        course.write(
                "submissions/hw/007.txt",
                "[1]\nanswer: " + WORDS + "\n[2]\ny: (3, 1, 0)\nanswer:\nThe values agree.\noptimal: yes\n");
        assertThat(Run.in(course, "grade").succeeds().out()).contains("To mark by hand: 2 written answers");
    }

    private List<String> outcomes(int student) {
        List<String> outcomes = new ArrayList<>();
        for (JsonNode problem :
                Run.in(course, "grade", "--json").succeeds().json().get(student).get("problems")) {
            outcomes.add(problem.get("verdict").asText() + " " + problem.get("score"));
        }
        return outcomes;
    }

    private void enter(String first, String second) {
        course.edit(MARKS, "007,1,,,,10,,", "007,1," + first + ",");
        course.edit(MARKS, "007,2,,,,4,,", "007,2," + second + ",");
    }

    @Test
    void anAnswerStaysInReviewUntilAPersonMarksIt() {
        assertThat(outcomes(0)).containsExactly("review 0", "review 6");
        assertThat(course.read("out/hw/written.html"))
                .contains(WORDS.replace("<", "&lt;").replace(">", "&gt;"), "Both signs.", "Like signs give a plus.");
        assertThat(course.read(MARKS).lines())
                .hasSize(3)
                .first()
                .isEqualTo("\uFEFFstudent,problem,item1,item2,score,out of,comment,answer");
        enter("3,0,,10,Mind the zero.", ",,4,4,");
        String entered = course.read(MARKS);
        assertThat(outcomes(0)).containsExactly("partial 7.5", "correct 10");
        assertThat(course.read(MARKS)).isEqualTo(entered);
        assertThat(course.read("out/hw/feedback/007.txt").replaceAll("\\s+", " "))
                .contains("7.5 of 10", "(0 of 1) for: The case n = 0.", "Mind the zero.");
    }

    @Test
    void noStudentsFileHoldsTheRubricOrTheModelAnswer() {
        for (String file : course.list("out/hw/students")) {
            assertThat(course.read(file))
                    .doesNotContain("Both signs", "Like signs", "weak duality")
                    .contains("Why");
        }
        assertThat(course.read("out/hw/key/007/solution.tex")).contains("Both signs", "Like signs", "weak duality");
        Run check = Run.of(
                "check",
                course.path("submissions/hw/007.txt"),
                "--problems",
                course.path("out/hw/students/007/problems.json"));
        assertThat(check.out())
                .contains("for a person to mark", "6 of 20 so far")
                .doesNotContain("unreadable");
    }

    @Test
    void aSpreadsheetsVersionIsReadAndALateSheetIsAddedToIt() {
        String fingerprint = course.read(MARKS).lines().toList().get(1).replaceAll(".*,", "");
        String saved = "Comment;Problem;Student;Score;Answer;Mine\r\n\"Très bien; merci\";1;7;8,5;" + fingerprint
                + ";x\r\n;2;7;1;;\r\n";
        course.write(MARKS, saved.getBytes(Charset.forName("windows-1252")));
        course.write("submissions/hw/s2.txt", "[1]\nIt just is.");
        assertThat(outcomes(0)).containsExactly("partial 8.5", "partial 7");
        assertThat(outcomes(1)).containsExactly("review 0", "blank 0");
        assertThat(course.read(MARKS)).contains(saved.replace("\r", "")).containsPattern("\n;1;s2;;k\\w+;\n$");
    }

    @Test
    void aChangedAnswerGoesBackToReview() {
        enter(",,10,10,", ",,4,4,");
        course.edit("submissions/hw/007.txt", "so there", "or not");
        assertThat(Run.in(course, "grade").err()).contains("007 to problem 1 has changed");
        assertThat(outcomes(0)).containsExactly("review 0", "correct 10");
        assertThat(course.read(MARKS)).contains("007,1,,,10,10,,");
    }

    @Test
    void aRowForWorkOnPaperCounts() {
        course.write(MARKS, course.read(MARKS) + "s2,1,,,9,,,\n");
        assertThat(outcomes(1)).containsExactly("partial 9", "blank 0");
        assertThat(course.read("out/hw/grades.csv")).contains("s2,Student 2,,graded,9,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            ,,11,10,   ¦ `score` is `11`; give a decimal number from 0 to 10
            ,,3/4,10,  ¦ `score` is `3/4`
            3,,,10,    ¦ only 1 of the 2 items
            3,1,5,10,  ¦ the items come to a score of 10
            """)
    void aRowThatCannotBeUsedLeavesItsAnswerInReview(String cells, String message) {
        enter(cells, ",,4,4,");
        assertThat(Run.in(course, "grade").succeeds().err()).contains("hw.csv:2: " + message);
        assertThat(outcomes(0)).containsExactly("review 0", "correct 10");
    }

    @Test
    void drawnNumbersAreWorkedIntoEveryText() {
        Spec spec = Spec.read(
                "s",
                NodeReader.yaml(
                        "s.yml",
                        "type: written\nrandom:\n  numbers: {n: 6..7, m: 2}\n  "
                                + "question: Take [=n].\n  model-answer: It is [=n*(n - 1)/m]."));
        WrittenPart part = Drawing.draw(
                        spec,
                        Dice.seededBy("any"),
                        problem -> problem.fingerprint().equals("Take 7."),
                        0)
                .writtenPart()
                .orElseThrow();
        assertThat(part.modelAnswer()).containsExactly(new Paragraph("It is 21."));
    }

    @Test
    void aFormulaThatCannotBeSetIsRefusedBeforeAnythingIsIssued() {
        assertThatThrownBy(() -> Marked.problem(PROOF.replace("\\ge", "\\gg")))
                .hasMessageStartingWith("spec.yml:3: in `question`, cannot set the formula");
    }
}

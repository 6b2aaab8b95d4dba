package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.course.FeedbackLevel;
import pivotlab.course.IssuedProblem;
import pivotlab.exercise.Problem;
import pivotlab.exercise.Weights;
import pivotlab.grading.SelfCheck;
import pivotlab.grading.SelfChecker;
import pivotlab.grading.SheetGrader;
import pivotlab.grading.Submission;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Node;
import pivotlab.testing.Folder;
import pivotlab.testing.Samples;

/** Each level tells what it should, and no more, in text, JSON and exit status. */
class FeedbackLevelTest {
    private static final String SLIP = Homework.RIGHT.replace("0 0 -3  1 1 | 1", "0 0 -3  1 1 | 6");
    private static final String STOPPED = Homework.RIGHT.replaceFirst("(?s)pivot: x1.*-23\n", "");

    @TempDir
    Path scratch;

    private Folder home;

    private void startAt(String level) {
        Folder course = Homework.course(scratch.resolve("course"), level);
        home = new Folder(scratch.resolve("home"));
        Run.of("start", course.path("out/hw/problems.json"), "--student", "s1", "--into", home.root())
                .succeeds();
    }

    private Run check(String sheet, String... options) {
        return Run.of(Stream.concat(
                        Stream.of("check", home.write("answers.txt", sheet).toString()), Stream.of(options))
                .toArray());
    }

    /** All that a student can see, with no folder's name to hold stray digits. */
    private String everything(String sheet) {
        return (check(sheet, "--show").out() + check(sheet, "--show", "--json").out()).replace(scratch.toString(), "");
    }

    private void assertAlike(String one, String other) {
        assertThat(check(one)).isEqualTo(check(other));
        assertThat(check(one, "--json")).isEqualTo(check(other, "--json"));
    }

    @Test
    void formatCannotTellRightFromWrong() {
        startAt("format");
        assertThat(check(Homework.RIGHT).succeeds().out()).contains("readable and complete");
        String stoppedWithNoPivotsNamed = STOPPED.replaceAll("pivot:.*\n", "");
        for (String sheet : List.of(Homework.WRONG_VALUE, SLIP, STOPPED, Homework.RIGHT.replace("(2, 3)", "(9, 9)"))) {
            assertAlike(sheet, Homework.RIGHT);
        }
        assertAlike(stoppedWithNoPivotsNamed, Homework.RIGHT.replaceAll("pivot:.*\n", ""));
        assertAlike(Homework.WRONG_VALUE.replace("s1", "s2"), Homework.RIGHT.replace("s1", "s2"));
        assertThat(everything(Homework.WRONG_VALUE))
                .isEqualTo(everything(Homework.RIGHT).replaceAll("(?<!-)23", "0"));
        assertThat(check(SLIP, "--json").out()).doesNotContain("score", "correct", "wrong", "code");
    }

    @Test
    void formatTellsWhatIsUnreadableOrAbsent() {
        startAt("format");
        Map.of(
                        "unreadable", Homework.RIGHT.replace("value: 23", "value: lots"),
                        "incomplete", Homework.RIGHT.replace("value: 23", ""),
                        "blank", "[1]\n")
                .forEach((verdict, sheet) -> {
                    Run run = check(sheet, "--json");
                    assertThat(run.status()).isOne();
                    assertThat(run.json().get(0).at("/problems/0/verdict").asText())
                            .isEqualTo(verdict);
                });
        assertThat(check(Homework.RIGHT.replace("value: 23", "")).out()).contains("no `value:` entry");
    }

    @Test
    void formatDoesNotTellTheStatusByAskingForItsEntries() {
        startAt("format");
        assertThat(everything(Homework.RIGHT.replaceFirst("(?s)status.*", "")))
                .contains("no `status:`")
                .doesNotContain("`value:`");
    }

    @Test
    void verdictGivesTheMarksButNotThePlace() {
        startAt("verdict");
        check(Homework.RIGHT).succeeds();
        Run run = check(Homework.WRONG_VALUE, "--json");
        assertThat(run.status()).isOne();
        assertThat(run.json().get(0).get("score").asInt()).isEqualTo(9);
        assertThat(run.json().get(0).at("/problems/0/findings")).isEmpty();
        assertThat(check(Homework.WRONG_VALUE).out())
                .contains("partial, 9 of 10")
                .doesNotContain("value", "^", ":18");
        assertAlike(SLIP, Homework.RIGHT.replace("0 1 -1  1 0 | 3", "0 1 -1  7 0 | 3"));
        assertThat(everything(STOPPED)).doesNotContain("stop");
        assertThat(check(Homework.RIGHT.replace("value: 23", "value: lots")).out())
                .contains(":18: unreadable");
    }

    @Test
    void hintsGiveThePlaceAndTheMistakeButNoValue() {
        startAt("hints");
        assertThat(check(SLIP).status()).isOne();
        assertThat(everything(SLIP))
                .contains(":11: wrong [arithmetic]", "row 3", "\"code\":\"arithmetic\"")
                .doesNotContain("should be", "correction");
        assertThat(everything(Homework.WRONG_VALUE.replaceFirst("(?s)pivot.*-23\n", "")))
                .doesNotContain("23");
    }

    @Test
    void fullGivesTheRightValue() {
        startAt("full");
        Run run = check(Homework.WRONG_VALUE);
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("should be 23");
        assertThat(check(Homework.WRONG_VALUE, "--json").json().get(0).findValuesAsText("correction"))
                .containsExactly("It should be 23.");
    }

    @Test
    void theHandedOutFileHasTheLevelToo() {
        Folder course = Homework.course(scratch, "format");
        Run.of("check", course.write("out/hw/students/s1/answers.txt", Homework.WRONG_VALUE))
                .succeeds();
    }

    @Test
    void everyTypesModelAnswerIsReadyAndShownEntryByEntry() {
        for (Problem problem : Samples.PROBLEMS) {
            IssuedProblem issued = new IssuedProblem(
                    "one",
                    "any",
                    Optional.empty(),
                    BigDecimal.TEN,
                    Weights.USUAL,
                    problem.writtenPart(),
                    problem,
                    "",
                    Node.mapping());
            String sheet = problem.modelAnswer().stream()
                    .map(entry -> entry.key() + (entry.text().contains("\n") ? ":\n" : ": ") + entry.text() + "\n")
                    .collect(Collectors.joining(
                            "", "[1]\n", problem.writtenPart().isPresent() ? "answer: So it is." : ""));
            SheetGrader grader = new SheetGrader("s1", List.of(issued), Decimals.USUAL);
            SelfCheck.Part part = new SelfChecker(grader, Optional.empty(), FeedbackLevel.FORMAT)
                    .check(Submission.of("a.txt", sheet.getBytes(StandardCharsets.UTF_8)), true)
                    .problems()
                    .get(0);
            assertThat(part.standing()).as("%s%s", sheet, part.findings()).isEqualTo(SelfCheck.Standing.READY);
            assertThat(part.readings())
                    .as(sheet)
                    .hasSize(
                            problem.keys().isEmpty() ? 0 : problem.modelAnswer().size());
        }
    }
}

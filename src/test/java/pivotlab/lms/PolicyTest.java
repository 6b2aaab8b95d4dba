package pivotlab.lms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.cli.Run;
import pivotlab.testing.Folder;

/** From marks to grades, and from one run to the next. Every expected grade is worked by hand from 20 points. */
class PolicyTest {
    @TempDir
    Path scratch;

    private Week handedIn(String... settings) {
        Week week = new Week(scratch, settings);
        week.course.write("submissions/hw/00101.txt", week.right("00101"));
        week.course.write("submissions/hw/00102.txt", week.slipped("00102"));
        week.course.write("submissions/hw/00103.txt", week.half("00103"));
        week.course.write("submissions/hw/00104.pdf", "%PDF-1.7");
        return week;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drop: 2                                     | 10  9  10 review missing
            weights: {1: 3}                             | 40  37 30 review missing
            out-of: 7                                   | 7 6.65 3.5 review missing
            rounding: 3                                 | 20  18  9 review missing
            rounding: {step: 3, direction: up}          | 20  20 12 review missing
            excused: [00102, 00104, 00105]              | 20 excused 10 excused excused
            """)
    void aSettingChangesTheGrades(String setting, String grades) {
        assertThat(handedIn(setting).grades()).containsExactly(grades.split(" +", -1));
    }

    /** The clocks in Dublin go forward on 29 March, which must not move the next day's penalty by an hour. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grace: 0 minutes              | 2026-03-28 23:59:59    | 20
            grace: 0 minutes              | 2026-03-29 00:00       | 18
            grace: 0 minutes              | 2026-03-29 23:59       | 18
            grace: 0 minutes              | 2026-03-30 00:00       | 16
            grace: 0 minutes              | 2026-03-28 19:30 -05:00 | 18
            grace: 0 minutes              | 2026-05-01 00:00       | 13
            grace: 15 minutes             | 2026-03-29 00:14       | 20
            grace: 15 minutes             | 2026-03-29 00:15       | 18
            extensions: {00101: 2 days}   | 2026-03-30 23:59       | 20
            extensions: {00101: 2 days}   | 2026-03-31 00:00       | 18
            extensions: {00102: 2 days}   | 2026-03-30 23:59       | 16
            """)
    void latenessCostsByTheDay(String setting, String time, String grade) {
        Week week = handedIn(
                "due: 2026-03-28",
                "time-zone: Europe/Dublin",
                "late-penalty: {percent: 10, most: 35}",
                setting,
                "handed-in: {00101: " + time + "}");
        assertThat(week.grades()).startsWith(grade, "19");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            due: 2026-03-02 23:59          | time-zone: Europe/Dublin
            due: 3/2/2026                  | 2027-03-02 23:59
            due: 2026-02-30 10:00 UTC      | 2027-03-02 23:59
            time-zone: Dublin              | Europe/Dublin
            extensions: {00101: 2 days}    | needs a deadline
            excused: [101]                 | there is no student `101`
            senders: {4821: nobody}        | there is no student `nobody`
            drop: 3                        | 1 to 2
            drop: [1, 2]                   | keep one
            """)
    void aMistakeInThePolicyGetsItsLineAndMend(String setting, String mend) {
        Week week = handedIn();
        week.set(setting);
        Run.in(week.course, "grade").isRefused("grading-config.yml:5:", mend);
    }

    @Test
    void aPersonOverridesAnyScoreOnEveryRun() {
        Week week = handedIn();
        String marks = """
                student;problem;score;comment
                102;1;9,5;A misprint in the handout.
                00103;total;ok;
                00104;1;10;On paper.
                00104;2;ok;
                00105;total;12 of 20;Oral examination.
                00101;2;11;
                00101;total;8;
                """;
        week.course.write("marks/hw.csv", marks);
        for (int run = 0; run < 2; run++) {
            assertThat(week.grades()).containsExactly("20", "19.5", "10", "10", "12");
        }
        assertThat(week.grade().err()).contains("hw.csv:7:", "from 0 to 10", "hw.csv:8:", "`17 of 20`");
        assertThat(week.course.read("out/hw/feedback/00102.txt"))
                .contains("set this to 9.5 in place of 9", "A misprint");
        assertThat(week.course.read("marks/hw.csv")).isEqualTo(marks);
        week.set("drop: 2");
        assertThat(week.grades()).containsExactly("10", "9.5", "10", "10", "6");
    }

    @Test
    void aSecondRunSaysWhatChangedAndWhy() {
        Week week = handedIn();
        assertThat(week.grade().out()).doesNotContain("last run");
        assertThat(week.grade().out()).contains("No grade has changed");
        String before = week.course.read("out/hw/grades.csv");

        week.course.write("submissions/hw/00101.txt", week.half("00101"));
        week.course.write("marks/hw.csv", "student,problem,score\n00102,1,10\n");
        week.course.write("submissions/hw/00105.txt", week.right("00105"));
        String changes = """
                Changed since the last run:
                  00101  20 of 20 -> 10 of 20
                      Problem 2 went from 10 to 0: the sheet is a different one.
                  00102  19 of 20 -> 20 of 20
                      Problem 1 went from 9 to 10: a person's mark.
                  00105  missing -> 20 of 20
                      A sheet has come in.

                """;
        assertThat(week.grade("--dry-run").out()).contains(changes);
        assertThat(week.course.read("out/hw/grades.csv")).isEqualTo(before);
        assertThat(week.grade().out()).contains(changes);

        week.set("drop: 2");
        assertThat(week.grade().out()).contains("00103  10 of 20 -> 10 of 10\n      Problem 2 is dropped.");
    }

    @Test
    void keepHigherKeepsOnlyWhatWasGivenAndYieldsToATotal() {
        Week week = new Week(scratch, "due: 2026-03-02 23:59 UTC", "late-penalty: {percent: 10}");
        Path zip = week.zip(
                "quillmara_LATE_1_1_a.txt", week.right("00101"), "vanderbergtomas_5_2_a.txt", week.right("00105"));
        week.grade(zip);
        week.set("handed-in: {00101: 2026-03-03 10:00}");
        week.course.write("marks/hw.csv", "student,problem,score\n00105,total,25%\n");
        assertThat(week.grades(zip, "--keep-higher")).startsWith("18").endsWith("5");
    }

    @Test
    void aHandMadeMarksFileStillTiesAMarkToItsAnswer() {
        Folder course = Folder.course(scratch, 1, Map.of("one", "type: written\ngiven: {question: Explain.}"));
        Run.in(course, "generate").succeeds();
        course.write("submissions/hw/s1.txt", "[1]\nanswer: Because the columns are independent.");
        course.write("submissions/hw/s1.pdf", "%PDF-1.7");
        course.write("marks/hw.csv", "student,problem,score\ns1,1,ok\n");
        Supplier<String> status = () ->
                Run.in(course, "grade", "--json").json().get(0).get("status").asText();
        assertThat(Run.in(course, "grade").err()).contains("`s1.pdf`");
        assertThat(status.get()).isEqualTo("review");
        course.edit("marks/hw.csv", "s1,1,,", "s1,1,7,");
        assertThat(status.get()).isEqualTo("graded");
        course.write("submissions/hw/s1.txt", "[1]\nanswer: I do not know.");
        assertThat(status.get()).isEqualTo("review");
    }

    @Test
    void keepHigherLowersNobody() throws IOException {
        Week week = handedIn();
        week.grade();
        week.course.write("submissions/hw/00101.txt", week.half("00101"));
        Files.delete(week.course.path("submissions/hw/00102.txt"));
        week.course.write("submissions/hw/00103.txt", week.right("00103"));
        week.set("out-of: 100");
        for (int run = 0; run < 2; run++) {
            assertThat(week.grades("--keep-higher")).containsExactly("100", "95", "100", "review", "missing");
        }
        assertThat(week.grades()).startsWith("50", "missing");
    }
}

package pivotlab.lms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.cli.Run;

/** Each LMS's download in, and its import out. The layouts are the vendors'; all the people are invented. */
class RoundTripTest {
    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Homework 2 (7701),Homework 3 (7702),Current Score
            ,,,,,,Manual Posting,
                Points Possible,,,,,50.00,20.00,(read only)
            "Li, Wei",4823,00103,wli,A,,,
            "Li, Wei",4824,00104,wli2,A,,,
            "O'Brien-Łuk, Zoë",4822,00102,zoe_ob,A,,,
            "Quill, Mara",4821,00101,mquill,A,41.00,,82
            "van der Berg, Tomas",4825,00105,tberg,B,,17.00,
            "Student, Test",4999,,0a1b2c,A,,,
            """;
    private static final String MOODLE = """
            \uFEFFIdentifier,Full name,Email address,Status,Grade,Maximum grade,Grade can be changed,\
            Last modified (submission),Last modified (grade),Feedback comments
            Participant 5511,Mara Quill,mquill@example.edu,Submitted for grading,,100.00,Yes,\
            "Monday, 2 March 2026, 9:14 AM",-,<p>keep this</p>
            Participant 5512,Zoë O'Brien-Łuk,zoe_ob@example.edu,Submitted for grading,,100.00,Yes,\
            "Tuesday, 3 March 2026, 12:05 AM","Tuesday, 3 March 2026, 4:00 PM",
            Participant 5513,Wei Li,wli@example.edu,Submitted for grading,,100.00,Yes,\
            "Monday, 2 March 2026, 11:59 PM",-,
            Participant 5514,Wei Li,wli2@example.edu,No submission,,100.00,Yes,-,-,
            Participant 37,Tomas van der Berg,tberg@example.edu,No submission,,100.00,Yes,-,-,
            """;
    private static final String BLACKBOARD = """
            "Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Total [Total Pts: up to 20 Score] |1"\t\
            "Homework 3 [Total Pts: 20 Score] |880123"
            "Quill"\t"Mara"\t"mquill"\t"00101"\t""\t"Needs Grading"
            "O'Brien-Łuk"\t"Zoë"\t"zoe_ob"\t"00102"\t""\t"Needs Grading"
            "Li"\t"Wei"\t"wli"\t"00103"\t""\t"Needs Grading"
            "Li"\t"Wei"\t"wli2"\t"00104"\t""\t""
            "van der Berg"\t"Tomas"\t"tberg"\t"00105"\t""\t""
            """;
    private static final String BRIGHTSPACE = """
            OrgDefinedId,Username,Last Name,First Name,\
            Homework 3 Points Grade <Numeric MaxPoints:20>,End-of-Line Indicator
            #00101,#mquill,Quill,Mara,,#
            #00102,#zoe_ob,O'Brien-Łuk,Zoë,,#
            #00103,#wli,Li,Wei,,#
            #00104,#wli2,Li,Wei,,#
            #00105,#tberg,van der Berg,Tomas,,#
            """;
    private static final String[] DEADLINE = {
        "due: 2026-03-02 23:59", "time-zone: Europe/Dublin", "late-penalty: {percent: 10}"
    };

    @TempDir
    Path scratch;

    @Test
    void canvas() {
        Week week = new Week(scratch, "excused: 00105");
        Path zip = week.zip(
                "quillmara_4821_90311_answers-1.txt", week.slipped("00101"),
                "quillmara_4821_90312_working.pdf", "%PDF-1.7",
                "obrienłukzoë_LATE_4822_text.html",
                        "<html><h1>Homework 3: Zoë</h1><div><pre>" + week.right("00102") + "</pre></div></html>",
                "liwei_4823_90313_linked.txt", week.right("00103"),
                "liwei_4824_90314_answers.txt", week.right("00103"),
                "strangersam_7000_90315_answers.txt", week.right("00101"));
        Path book = week.course.write("downloads/grades.csv", CANVAS);
        Run run = week.grade(zip, "--gradebook", book);

        assertThat(week.imported())
                .containsExactly(
                        "Student,ID,Section,Homework 3 (7702)",
                        "\"Quill, Mara\",4821,A,19",
                        "\"O'Brien-Łuk, Zoë\",4822,A,20",
                        "\"Li, Wei\",4823,A,20",
                        "\"van der Berg, Tomas\",4825,B,EX");
        assertThat(run.out())
                .contains("from Canvas", "in review (--provisional includes them): 00104", "says `student:` `00103`");
        assertThat(run.err()).contains("strangersam (7000), is not in the gradebook", "Attach it by hand for 00102");
        assertThat(week.outcomes())
                .containsExactly(
                        "00103 marked", "00104 marked", "00102 marked", "00101 marked", "00101 set-aside", "unclaimed");
        assertThat(week.feedbackZip())
                .containsOnlyKeys("student_4821_90311_feedback.txt", "student_4823_90313_feedback.txt");
        assertThat(week.feedbackZip().get("student_4821_90311_feedback.txt")).contains("Mara Quill", "19 of 20");

        week.grade(zip, "--gradebook", book, "--provisional");
        assertThat(week.imported()).anyMatch(line -> line.contains(",4824,"));
    }

    @Test
    void canvasCallsWorkLateWithoutSayingHowLate() {
        Week week = new Week(scratch, DEADLINE);
        Path zip = week.zip("quillmara_LATE_4821_90311_answers.txt", week.right("00101"));
        assertThat(week.grade(zip).out()).contains("handed-in: {00101:");
        assertThat(week.grades(zip)).startsWith("review");
        week.course.edit("grading-config.yml", "percent: 10", "percent: 25, per: once");
        assertThat(week.grades(zip)).startsWith("15");
        week.course.edit("grading-config.yml", ", per: once", "");
        week.set("handed-in: {00101: 2026-03-04 08:00}");
        assertThat(week.grades(zip)).startsWith("10");
    }

    @Test
    void canvasInAnotherLocaleWithItsZerosLost() {
        Week week = new Week(scratch);
        Path zip = week.zip("quillmara_4821_90311_answers.txt", week.slipped("00101"));
        Path book = week.course.write(
                "downloads/grades.csv",
                "\uFEFFLastName;FirstName;ID;SIS User ID;SIS Login ID;Section;hw (9)\r\n"
                        + "    Points Possible;;;;;;10,00\r\nQuill;Mara;4821.0;101;x9;A;\r\n");
        assertThat(week.grade(zip, "--gradebook", book).err()).contains("out of 10", "scaled");
        assertThat(week.imported()).containsExactly("Student,ID,Section,hw (9)", "\"Quill, Mara\",4821,A,9.5");
    }

    @Test
    void moodle() {
        Week week = new Week(scratch, DEADLINE);
        Path zip = week.zip(
                "Mara Quill_5511_assignsubmission_file/sub/answers.txt", week.slipped("00101"),
                "Zoë O'Brien-Łuk_5512_assignsubmission_onlinetext/onlinetext.html",
                        "<html><pre>" + week.right("00102") + "</pre></html>",
                "Participant_5513_assignsubmission_file_answers.txt", week.right("00103"),
                "Team Heron_37_assignsubmission_file/answers.txt", week.right("00104"));
        Run run = week.grade(zip, "--gradebook", week.course.write("downloads/worksheet.csv", MOODLE));

        assertThat(week.imported())
                .containsExactly(
                        "Identifier,Full name,Last modified (grade),Grade",
                        "Participant 5511,Mara Quill,-,95",
                        "Participant 5512,Zoë O'Brien-Łuk,\"Tuesday, 3 March 2026, 4:00 PM\",90",
                        "Participant 5513,Wei Li,-,100");
        assertThat(run.err()).contains("Team Heron (37)", "may be a group");
        assertThat(run.out()).contains("unless an unclaimed file is theirs: 00104, 00105");
        assertThat(week.feedbackZip().get("Zoë O'Brien-Łuk_5512_assignsubmission_file/feedback.html"))
                .contains("18 of 20", "Handed in at 2026-03-03 00:05");
    }

    @Test
    void blackboard() {
        Week week = new Week(scratch, DEADLINE);
        String mara = "Homework 3_mquill_attempt_2026-03-0";
        String zoe = "Homework 3_zoe_ob_attempt_2026-03-02-23-59-40";
        String none = "There is no student submission text data for this assignment.";
        Path zip = week.zip(
                mara + "1-10-00-00.txt",
                receipt("Mara Quill (mquill)", none, mara + "1-10-00-00_answers.txt"),
                mara + "1-10-00-00_answers.txt",
                week.slipped("00101"),
                mara + "3-10-00-00.txt",
                receipt("Mara Quill (mquill)", none, mara + "3-10-00-00_answers.txt"),
                mara + "3-10-00-00_answers.txt",
                week.right("00101"),
                zoe + ".txt",
                receipt("Zoë O'Brien-Łuk (zoe_ob)", none, "Homework 3_zoe_ob_att~1.txt"),
                "Homework 3_zoe_ob_att~1.txt",
                week.right("00102"),
                "Homework 3_wli_attempt_2026-03-02-08-00-00.txt",
                receipt("Wei Li (wli)", week.half("00103"), ""));
        Path book = week.course.write("downloads/gc.xls", ("\uFEFF" + BLACKBOARD).getBytes(StandardCharsets.UTF_16LE));
        week.grade(zip, "--gradebook", book);

        assertThat(week.imported())
                .containsExactly(
                        "\"Last Name\",\"First Name\",\"Username\",\"Homework 3 [Total Pts: 20 Score] |880123\"",
                        "\"Quill\",\"Mara\",\"mquill\",\"18\"",
                        "\"O'Brien-Łuk\",\"Zoë\",\"zoe_ob\",\"20\"",
                        "\"Li\",\"Wei\",\"wli\",\"10\"");
        assertThat(week.outcomes())
                .containsExactly(
                        "ignored",
                        "00101 set-aside",
                        "ignored",
                        "00101 marked",
                        "00103 marked",
                        "ignored",
                        "00102 marked");
        assertThat(week.course.path("out/hw/feedback.zip")).doesNotExist();
        week.set("attempts: best");
        assertThat(week.grades(zip, "--gradebook", book)).startsWith("19");
    }

    private static String receipt(String name, String typed, String file) {
        return "Name: " + name + "\nAssignment: Homework 3\nDate Submitted: Monday\nCurrent Grade: Needs Grading\n\n"
                + "Submission Field:\n" + typed
                + "\n\nComments:\nThere are no student comments for this assignment.\n\n"
                + "Files:\n"
                + (file.isEmpty() ? "No files were attached." : "\tOriginal filename: a.txt\n\tFilename: " + file)
                + "\n";
    }

    @Test
    void brightspace() {
        Week week = new Week(scratch, DEADLINE);
        Path zip = week.zip(
                "index.html", "<html></html>",
                "61231-8807 - Mara Quill - Mar 2, 2026 1114 AM/answers.txt", week.half("00101"),
                "61231-8807 - Mara Quill - Mar 2, 2026 914 PM/answers.txt", week.slipped("00101"),
                "61235-8807 - Tomas van der Berg - Mar 4, 2026 1201 AM - answers.txt", week.right("00105"),
                "61234-8807 - Wei Li - Mar 1, 2026 800 AM/answers.txt", week.right("00104"));
        Path book = week.course.write("downloads/export.csv", BRIGHTSPACE);
        assertThat(week.grade(zip, "--gradebook", book).err())
                .contains("has the same name as another student", "says `student:` `00104`", "senders: {61234: ID}");

        week.set("senders: {61234: 00104}");
        week.grade(zip, "--gradebook", book);
        assertThat(week.imported())
                .containsExactly(
                        "OrgDefinedId,Username,Homework 3 Points Grade,End-of-Line Indicator",
                        "#00101,#mquill,19,#",
                        "#00104,#wli2,20,#",
                        "#00105,#tberg,16,#");
        assertThat(week.feedbackZip())
                .hasSize(3)
                .containsKey("61231-8807 - Mara Quill - Mar 2, 2026 914 PM/feedback.html");
    }

    @Test
    void gradescopeWithACanvasGradebook() {
        Week week = new Week(scratch, DEADLINE);
        String metadata = """
                ---
                submission_300100200:
                  :submitters:
                  - &1
                    :name: Mara Quill
                    :sid: '00101'
                    :email: private@example.org
                  :created_at: 2026-03-02 17:14:07.120000000 Z
                  :score: 17.5
                  :results:
                    output: !binary |-
                      4pyT
                  :history:
                  - :submitters:
                    - *1
                    :created_at: 2026-03-09 17:14:07.120000000 Z
                submission_300100201:
                  :submitters:
                  - :name: W. Li
                    :sid:
                    :email: WLI2@example.edu
                  :created_at: 2026-03-02 16:30:00.000000000 -08:00
                """;
        Path zip = week.zip(
                "assignment_9_export/submission_metadata.yml", metadata,
                "assignment_9_export/submission_300100200/answers.txt", week.slipped("00101"),
                "assignment_9_export/submission_300100201/answers.txt", week.right("00104"),
                "assignment_9_export/submission_300100299/answers.txt", week.right("00105"));
        week.grade(zip, "--gradebook", week.course.write("downloads/grades.csv", CANVAS));
        assertThat(week.imported())
                .containsExactly(
                        "Student,ID,Section,Homework 3 (7702)", "\"Quill, Mara\",4821,A,19", "\"Li, Wei\",4824,A,18");
        assertThat(week.outcomes()).containsExactly("00101 marked", "00104 marked", "unclaimed", "ignored");
    }

    @Test
    void whatTheLmsHasClosedStaysClosed() {
        Week week = new Week(scratch);
        Path zip = week.zip(
                "quillmara_4821_1_a.txt", week.right("00101"), "studenttest_4999_2_a.txt", week.right("00102"));
        Path book = week.course.write("downloads/grades.csv", CANVAS.replace("41.00,,", "41.00,EX,"));
        assertThat(week.grade(zip, "--gradebook", book).out())
                .contains("excused in Canvas, which a grade would undo: 00101");
        assertThat(week.imported()).hasSize(1);
        assertThat(week.outcomes()).containsExactly("00101 marked", "ignored");

        zip = week.zip("Mara Quill_5511_assignsubmission_file/a.txt", week.right("00101"));
        book = week.course.write("downloads/grades.csv", MOODLE.replace(",Yes,", ",No,"));
        assertThat(week.grade(zip, "--gradebook", book).out()).contains("locked in Moodle: 00101");
    }

    @Test
    void aLastAttemptThatLosesAProblemGoesToReviewAndACommentIsShown() {
        Week week = new Week(scratch);
        String first = "Homework 3_mquill_attempt_2026-03-01-10-00-00.txt";
        Path zip = week.zip(
                first,
                receipt("Mara Quill (mquill)", week.right("00101"), ""),
                first.replace("01-10", "02-10"),
                receipt("Mara Quill (mquill)", week.half("00101"), "")
                        .replace("There are no student comments", "I was ill"));
        assertThat(week.grades(zip)).startsWith("review");
        assertThat(week.grade(zip).err()).containsOnlyOnce("left a comment").contains("I was ill");
    }

    @Test
    void anIdAndAnEmailOfDifferentStudentsAreListed() {
        Week week = new Week(scratch);
        String metadata = "submission_1:\n  :submitters:\n  - :name: Mara Quill\n "
                + "   :sid: '00102'\n    :email: mquill@example.edu\n";
        Path zip = week.zip("submission_metadata.yml", metadata, "submission_1/a.txt", week.right("00101"));
        assertThat(week.grade(zip).err()).contains("the id of one student and the email of another");
    }

    @Test
    void twoSendersWithOneStudentsNameAreBothListed() {
        Week week = new Week(scratch);
        Path zip = week.zip(
                "quillmara_4821_1_answers.txt", week.right("00101"),
                "quillmara_9999_2_answers.txt", week.half("00101"),
                "vanderbergtomas_4825_3_answers.txt", week.right("00105"));
        assertThat(week.grades(zip)).containsExactly("missing", "missing", "missing", "missing", "20");
        assertThat(week.outcomes()).containsExactly("unclaimed", "unclaimed", "00105 marked");
    }

    @Test
    void anExportedGradebookServesAsTheRoster() {
        Week week = new Week(scratch);
        for (String export : List.of(CANVAS, BLACKBOARD, BRIGHTSPACE)) {
            week.course.write("submissions/roster.csv", export);
            assertThat(Run.in(week.course, "generate").succeeds().out())
                    .contains("for 0 students; 5 already had theirs");
            assertThat(week.course.read("out/hw/students/00105/handout.html")).contains("Tomas van der Berg");
        }
        week.course.write("submissions/roster.csv", MOODLE);
        Run.in(week.course, "generate").succeeds();
        assertThat(week.course.path("out/hw/students/mquill@example.edu/handout.html"))
                .exists();
    }

    @Test
    void aGradebookThatWillNotDoIsRefusedBeforeAnythingIsWritten() {
        Week week = new Week(scratch);
        Path zip = week.zip("quillmara_4821_1_answers.txt", week.right("00101"));
        Path other = week.course.write("downloads/grades.csv", CANVAS.replace("Homework 3", "Lab 3"));
        Run.in(week.course, "grade", zip, "--gradebook", other).isRefused("grades.csv:1:", "--column", "Lab 3 (7702)");
        Run.in(week.course, "grade", zip, "--gradebook", week.course.path("submissions/roster.csv"))
                .isRefused("no gradebook");
        assertThat(week.course.path("out/hw/grades.csv")).doesNotExist();

        week.grade(zip, "--gradebook", other, "--column", "lab 3");
        assertThat(week.imported()).hasSize(2);
        assertThat(week.grade(zip).err()).contains("old-gradebook.csv");
        assertThat(week.course.path("out/hw/gradebook.csv")).doesNotExist();
    }

    @Test
    void aDamagedEntryIsNeverMarkedAsIfWhole() throws IOException {
        Week week = new Week(scratch);
        Path zip = week.zip("00101.txt", week.right("00101"), "00102.txt", week.right("00102"));
        byte[] bytes = Files.readAllBytes(zip);
        bytes[100] ^= 1;
        assertThat(week.grades(Files.write(zip, bytes))).startsWith("review", "20");
    }
}

package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pivotlab.answer.Shapes;
import pivotlab.cli.Run;
import pivotlab.course.Course;
import pivotlab.course.SampleCourse;
import pivotlab.course.Spec;
import pivotlab.course.SpecTrial;
import pivotlab.math.Rational;
import pivotlab.syntax.Passage;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;

/** The files that the manual shows are read by the product. */
class FilesTest {
    @TempDir
    Path scratch;

    static List<Page.Block> specs() {
        return Page.examples("yaml", "(?m)^type:");
    }

    static List<Page.Block> fragments() {
        return Page.examples("yaml", "(?sm)\\A(?!.*^type:)");
    }

    static List<Page.Block> spreadsheets() {
        return Page.examples("csv", "");
    }

    static List<Page.Block> programs() {
        return Page.examples("text", "(?i)^(?:max|min|NAME\\b)");
    }

    @ParameterizedTest
    @MethodSource("specs")
    void aSpecGivesProblemsWhoseKeysEarnFullMarks(Page.Block block) {
        tryOut(block.text());
    }

    /** A fragment is completed with the least that it lacks. Its first key tells where it belongs. */
    @ParameterizedTest
    @MethodSource("fragments")
    void aFragmentIsValidInItsFile(Page.Block block) {
        String text = block.text();
        String first = text.strip().replaceFirst("(?s):.*", "");
        String set = "sets:\n  hw1:\n    problems: [eta]\n";
        if (Keys.CONFIG.get("properties").has(first) && !text.startsWith(" ")) {
            validate(text.contains("sets:") ? text : text + set);
        } else if (Keys.CONFIG
                .at("/properties/sets/additionalProperties/properties")
                .has(first)) {
            validate(set + text.replaceFirst("\\s+$", "").stripIndent().indent(4));
        } else {
            tryOut(text + "type: simplex\n" + (text.matches("(?sm).*^(?:random|given):.*") ? "" : "random:\n"));
        }
    }

    @Test
    void theLineForAnEditorNamesASchemaThatItsPageWrites() {
        for (Page.Block block : Page.examples("yaml", "\\$schema=")) {
            String file = block.text().replaceFirst("(?s).*\\$schema=(\\S+).*", "$1");
            assertThat(block.page().text())
                    .contains("pivotlab schema spec > "
                            + Path.of("exercises", file).normalize());
        }
    }

    @ParameterizedTest
    @MethodSource("spreadsheets")
    void aSpreadsheetIsARosterOrMarksThatCount(Page.Block block) {
        SampleCourse.copyWhole(scratch);
        Folder course = new Folder(scratch);
        List<String> rows = block.text().lines().skip(1).toList();
        assertThat(rows).isNotEmpty();
        if (!block.text().startsWith("student,problem,score")) {
            course.write("submissions/roster.csv", block.text());
            assertThat(Course.open(scratch).roster()).hasSameSizeAs(rows);
            return;
        }
        Run.of("generate", "hw1", "--course", scratch).succeeds();
        course.write("marks/hw1.csv", block.text());
        Run run = Run.of("grade", "hw1", "--course", scratch, "--json").succeeds();
        assertThat(run.err()).doesNotContain("hw1.csv:");
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            JsonNode student = run.json().stream()
                    .filter(result -> result.get("student").asText().equals(cells[0]))
                    .findFirst()
                    .orElseThrow();
            if (cells[1].equals("total")) {
                String[] share = cells[2].split(" of ", -1);
                assertThat(number(student, "grade").divide(number(student, "outOf")))
                        .isEqualTo(Given.number(share[0] + "/" + share[1]));
            } else if (cells[2].equals("ok")) {
                assertThat(student.get("status").asText()).isEqualTo("graded");
            } else {
                JsonNode problem = student.get("problems").get(Integer.parseInt(cells[1]) - 1);
                assertThat(problem.get("score").asText()).isEqualTo(cells[2]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aProgramIsSolvedWithNoNote(Page.Block block) {
        Run run = Run.of("solve", new Folder(scratch).write("program.txt", block.text()));
        assertThat(run.succeeds().err()).isEmpty();
    }

    private void tryOut(String spec) {
        Path file = new Folder(scratch).write("spec.yml", spec);
        assertThat(SpecTrial.of(file, Spec.read(file), 3, 3).distinct()).isPositive();
    }

    private void validate(String config) {
        Folder course = new Folder(scratch);
        course.write(Course.CONFIG, (config.contains("secret:") ? "" : "secret: hush-hush\n") + config);
        Props.copySamples(course, config);
        assertThat(Run.of("validate", "--course", scratch, "--draws", 1)
                        .succeeds()
                        .out())
                .contains("No faults");
    }

    private static Rational number(JsonNode student, String field) {
        return Shapes.number().read(Passage.of(student.get(field).asText())).value();
    }
}

package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pivotlab.testing.Folder;

class DemoTest {
    @TempDir
    Path scratch;

    /** The sheets were written for the sample secret's draws, so this also pins those on every machine and JDK. */
    @Test
    void marksEachSampleSheetAsItsFirstLineDescribesIt() {
        Folder course = new Folder(scratch.resolve("a folder"));
        assertThat(Run.of("demo", "--into", course.root()).succeeds().out())
                .contains("marked 14 sheets; 1 to review, 1 missing", "handout.html");
        Map<String, List<String>> faults = new TreeMap<>();
        for (JsonNode sheet : Run.of("grade", "hw1", "--course", course.root(), "--json")
                .succeeds()
                .json()) {
            List<String> found = new ArrayList<>(sheet.findValuesAsText("code"));
            found.addAll(
                    sheet.get("status").asText().equals("graded")
                            ? List.of()
                            : List.of(sheet.get("status").asText()));
            if (sheet.get("score").asDouble() < sheet.get("points").asDouble()) {
                faults.put(sheet.get("student").asText(), found);
            }
        }
        assertThat(faults)
                .isEqualTo(Map.of(
                        "s003",
                        List.of("arithmetic"),
                        "s004",
                        List.of("review"),
                        "s006",
                        List.of("order", "unscaled-weights"),
                        "s008",
                        List.of("stopped-early", "least-squares"),
                        "s009",
                        List.of("missing"),
                        "s010",
                        List.of("ratio-test"),
                        "s012",
                        List.of(),
                        "s015",
                        List.of("sign")));
        assertThat(course.read("out/hw1/feedback/s003.txt"))
                .contains("The first mistake is on line 7", "Carried forward: tableau");
    }

    @Test
    void aNewCourseHasItsOwnSecretAndNoSubmissions() {
        List<Folder> courses = List.of(new Folder(scratch.resolve("one")), new Folder(scratch.resolve("two")));
        for (Folder course : courses) {
            Run.of("init", course.root()).succeeds();
            assertThat(course.list("submissions")).containsExactly("submissions/roster.csv");
            Run.of("generate", "hw1", "--course", course.root()).succeeds();
        }
        assertThat(courses.get(0).read("issued/hw1.json"))
                .isNotEqualTo(courses.get(1).read("issued/hw1.json"));
        Run.of("init", courses.get(0).root()).isRefused("not an empty folder");
    }

    @Test
    void aMistypedCommandGetsASuggestion() {
        Run.of("genrate", "hw1").isRefused("Did you mean", "generate");
        Run.of("generate", "hw1", "--course", scratch).isRefused("grading-config.yml", "pivotlab init");
    }
}

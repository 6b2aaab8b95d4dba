package pivotlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pivotlab.cli.Run;
import pivotlab.course.ExerciseTypes;
import pivotlab.marking.Price;
import pivotlab.syntax.Node;
import pivotlab.testing.Folder;
import pivotlab.testing.Samples;

/** Each type's example earns full marks, and every mistake code is listed. The package {@code docs} has the rest. */
class DocsTest {
    private static final Folder PROJECT = Samples.PROJECT;
    private static final Pattern EXAMPLE =
            Pattern.compile("(?s)```yaml\\n((?:(?!```).)*)```\\s*```text\\n(\\[1].*?)```");

    static Stream<String> types() {
        return ExerciseTypes.byName().keySet().stream();
    }

    @ParameterizedTest
    @MethodSource("types")
    void eachExampleSheetEarnsFullMarksOnItsSpec(String type, @TempDir Path scratch) {
        List<MatchResult> examples = EXAMPLE.matcher(PROJECT.read("docs/types/" + type + ".md"))
                .results()
                .toList();
        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            Folder folder = new Folder(scratch);
            Run run = Run.of(
                    "check",
                    "--json",
                    "--exercise",
                    folder.write("spec.yml", example.group(1)),
                    folder.write("sheet.txt", example.group(2)));
            assertThat(run.json().get(0).get("problems").get(0).get("verdict").asText())
                    .as(run.out())
                    .isEqualTo(type.equals("written") ? "review" : "correct");
        }
    }

    @Test
    void everyMistakeCodeIsDescribed() {
        Pattern declaration = Pattern.compile("new Mistake\\(\"([^\"]+)\"\\)");
        List<String> codes = PROJECT.list("src/main/java").stream()
                .flatMap(name -> declaration.matcher(PROJECT.read(name)).results())
                .map(match -> match.group(1))
                .toList();
        String manual = PROJECT.list("docs").stream()
                .filter(name -> name.endsWith(".md"))
                .map(PROJECT::read)
                .collect(Collectors.joining());
        assertThat(codes)
                .contains("ratio-test")
                .allMatch(
                        code -> Pattern.compile("(?m)^\\|[^|]*`" + code + "`")
                                .matcher(manual)
                                .find(),
                        "in a table of the docs");
    }

    @Test
    void theManualPrintsEveryPrice() {
        assertThat(Price.values())
                .allSatisfy(price -> assertThat(PROJECT.read("docs/marking.md"))
                        .contains("| `" + Node.spelling(price) + "` | " + price.usual() + " |"));
    }
}

package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.course.SampleSpec;
import pivotlab.course.Spec;
import pivotlab.syntax.NodeReader;
import pivotlab.testing.Folder;
import pivotlab.testing.Samples;

class AuthoringTest {
    private static final String ETA = Samples.PROJECT.read("exercises/eta.yml");

    @TempDir
    Path root;

    private Run validate(Object... more) {
        return Run.of(Stream.concat(Stream.of("validate", "--course", root), Stream.of(more))
                .toArray());
    }

    @Test
    void everyTypeIsListedAndHasAStarterOfThatType() {
        String listing = Run.of("types").succeeds().out();
        SampleSpec.byType().forEach((type, samples) -> {
            assertThat(listing).containsPattern("(?m)^" + type + " +\\p{Lu}");
            assertThat(Spec.read(type, NodeReader.yaml(type, samples.get(0).text()))
                            .type())
                    .isEqualTo(type);
        });
        assertThat(Run.of("types", "simplex").out())
                .isEqualTo(Samples.PROJECT.read("exercises/simplex-two-pivots.yml"));
        assertThat(Run.of("types", "game-poker").out()).contains("task: poker");
        Run.of("types", "simplx").isRefused("`simplex`");
    }

    @Test
    void aPreviewFollowsItsSeedAndWritesNothing() {
        Folder course = Folder.course(root, 1, Map.of("eta", ETA));
        List<String> before = course.list("");
        String first = Run.of("preview", "eta", "--course", root).succeeds().out();
        assertThat(first).contains("Solution", "E1:");
        assertThat(Run.of("preview", course.path("exercises/eta.yml")).out()).isEqualTo(first);
        assertThat(Run.of("preview", "eta", "--course", root, "--seed", 2)
                        .succeeds()
                        .out())
                .isNotEqualTo(first);
        assertThat(Run.of("preview", "eta", "--course", root, "--format", "html")
                        .out())
                .contains("<math");
        assertThat(Run.of("preview", "eta", "--course", root, "--sheet").out())
                .contains("E1:")
                .doesNotContain("Solution");
        assertThat(course.list("")).isEqualTo(before);
        Run.of("preview", "nothing", "--course", root).isRefused("no such file");
    }

    @Test
    void aPreviewOfAGivenSpecShowsItsOptimum() {
        assertThat(Run.of("preview", "exercises/simplex-workshop.yml")
                        .succeeds()
                        .out())
                .contains("x: (2, 3)", "value: 23");
        assertThat(Run.of("preview", "exercises/written-mantel.yml").succeeds().out())
                .contains("common neighbour");
    }

    @Test
    void aSoundCoursePasses() {
        String three = "type: written\nrandom:\n  numbers: {n: 1..3}\n  question: Is [=n] prime?\n";
        Folder.course(root, 3, Map.of("eta", ETA, "three", three));
        assertThat(validate("--draws", 30).succeeds().out())
                .containsPattern("eta +[\\d.]+% +30/30 +3 .* full marks")
                .containsPattern("three +100% +3/30 .* by hand")
                .contains("No faults: 1 set, 2 specs, 3 students.");

        Folder.course(root, 4, Map.of("eta", ETA, "three", three));
        validate().isRefused("three.yml", "ran out after 3");
    }

    @Test
    void everyFaultIsReportedOnceAndNoneThatOnlyFollows() {
        Folder course = Folder.course(root, 2, Map.of("eta", ETA));
        course.write("grading-config.yml", """
                secret: hush
                paper: a5
                time-zone: Europe/Atlantis
                sets:
                  one:
                    titel: One
                    due: 2027-03-02
                    problems: [eta, absent]
                  two:
                    excused: [s9]
                    problems:
                      - {exercise: eta, points: -1}
                  three:
                    problms: [eta]
                """);
        course.write("exercises/a.yml", "type: simplex\nnotation: table\nrandom:\n  variables: many\n  colour: red\n");
        course.write("exercises/b.yml", "type: game\ntask: pokr\nrandom:\n  cards: 5..9\n");
        course.write("exercises/c.yml", "type: [\n");
        Run run = validate("--draws", 2).isRefused("did you mean");
        assertThat(Pattern.compile("([\\w-]+\\.yml:\\d+):")
                        .matcher(run.err())
                        .results()
                        .map(place -> place.group(1)))
                .as(run.err())
                .containsExactlyInAnyOrder(
                        "grading-config.yml:2",
                        "grading-config.yml:3",
                        "grading-config.yml:6",
                        "grading-config.yml:8",
                        "grading-config.yml:10",
                        "grading-config.yml:12",
                        "grading-config.yml:14",
                        "a.yml:2",
                        "a.yml:4",
                        "a.yml:5",
                        "b.yml:2",
                        "c.yml:2");
        assertThat(run.out()).contains("full marks", "12 faults found.");
    }

    @Test
    void theRosterAndTheTemplatesAreCheckedToo() {
        Folder course = Folder.course(root, 1, Map.of("eta", ETA));
        course.write("submissions/roster.csv", "id\ns1\ns1\n");
        course.write("templates/latex/handout.ftl", "[=nothing]");
        validate("--draws", 1).isRefused("roster.csv:3", "handout.ftl:1");
    }

    @Test
    void specsAreTriedEvenWithNoUsableConfig() {
        Folder.course(root, 1, Map.of("eta", ETA)).write("grading-config.yml", "sets: {}\n");
        assertThat(validate("--draws", 1).isRefused("`secret`").out()).contains("full marks");
        Run.of("validate", "--course", root.resolve("exercises")).isRefused("not a course folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"types", "preview", "validate", "schema"})
    void helpHasAnExample(String command) {
        assertThat(Run.of(command, "--help").succeeds().out()).containsPattern("Examples?: +pivotlab " + command);
    }
}

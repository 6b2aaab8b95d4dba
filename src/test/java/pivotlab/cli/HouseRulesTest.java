package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.course.Course;
import pivotlab.course.Phrasebook;
import pivotlab.messages.Language;
import pivotlab.testing.Folder;
import pivotlab.testing.Given;
import pivotlab.testing.Samples;

/** The sheet has a slip in the prices, which are the work, and carries it into the value. */
class HouseRulesTest {
    private static final String SPEC = "type: sensitivity\ntask: prices\ngiven: {lp: \"" + Given.S
            + "\", basis: [x1, x2, w3], changed-to: [5, 9, 9]}";
    private static final String SHEET = "student: s1\n[1]\ny: (3, 2, 0)\nvalue: 25\n";
    private static final Pattern BRITISH =
            Pattern.compile("(?i)\\w*(?:olour|eighbour|avour|[mntx]imis|toris|ognis|alis[ei]|abell|odell"
                    + "|ractis|entre|etre|udgement)\\w*");

    @TempDir
    Path scratch;

    private Folder course(String settings) {
        Folder course = Folder.course(scratch, 1, Map.of("one", SPEC));
        course.edit("grading-config.yml", "sets:", settings + "\nsets:");
        course.write("submissions/hw/s1.txt", SHEET);
        return course;
    }

    /** By the instructor, against the student's own file, and against the one posted for the class. */
    private static List<JsonNode> markedEachWay(Folder course) {
        Run.in(course, "generate").succeeds();
        Path sheet = course.path("submissions/hw/s1.txt");
        Run.of("start", course.path("out/hw/problems.json"), "--student", "s1", "--into", course.path("home"))
                .succeeds();
        Stream<Run> checks = Stream.of("out/hw/students/s1", "out/hw", "home")
                .map(folder -> Run.of("check", sheet, "--json", "--problems", course.path(folder + "/problems.json")));
        return Stream.concat(Stream.of(Run.in(course, "grade", "--json")), checks)
                .map(run -> run.json().get(0))
                .toList();
    }

    @Test
    void aCoursesPricesCountForTheInstructorAndForASelfCheck() {
        assertThat(markedEachWay(course("prices: {slip: 80%}")))
                .allMatch(result -> result.get("score").asDouble() == 8.6);
    }

    @Test
    void aSetMayHaveItsOwnPrices() {
        Folder course = course("prices: {slip: 80%}");
        course.edit("grading-config.yml", "    problems:", "    prices: {slip: 0}\n    problems:");
        assertThat(markedEachWay(course)).allMatch(result -> result.get("score").asDouble() == 3);
    }

    @Test
    void aCourseMayTranslateAnyMessage() {
        Folder course = course("messages: de.yml");
        course.write("de.yml", """
                shared.follows: Das folgt aus Ihrer Rechnung.
                shared.entry-for: "der Wert für {0}"
                shared.arithmetic-in: "{0} ist falsch gerechnet."
                advice.arithmetic: rechnen Sie mit Brüchen.
                """);
        assertThat(markedEachWay(course))
                .allSatisfy(result -> assertThat(result.toString())
                        .contains("Das folgt aus Ihrer Rechnung.")
                        .doesNotContain("your own work"));
        course.edit("submissions/hw/s1.txt", "(3, 2, 0)", "(3, 1, 0)");
        course.edit("de.yml", "shared.follows:", "shared.right:");
        Run.in(course, "grade").succeeds();
        assertThat(course.read("out/hw/feedback/s1.html")).contains("Das folgt aus Ihrer Rechnung.");
        Run check =
                Run.of("check", course.path("submissions/hw/s1.txt"), "--problems", course.path("home/problems.json"));
        assertThat(check.out()).contains("rechnen Sie mit Brüchen.");
    }

    @Test
    void whatTheMessagesCommandPrintsChangesNothing() {
        Folder course = course("messages: all.yml");
        course.write("all.yml", Run.of("messages").succeeds().out());
        assertThat(Course.open(course.root()).rules().language().reworded()).isEqualTo(Phrasebook.usual());
        assertThat(Run.of("messages", "OWN WORK").out())
                .contains("shared.follows: ")
                .doesNotContain("shared.right");
        Run.of("messages", "no such words").isRefused("no message has");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            prices: {slip: 1}                   | from 0, below 1
            prices: {pivot-slip: 0}             | above 0, up to 1
            prices: {slip: 50}                  | such as 1/2 or 40%
            prices: {slpi: 1/2}                 | did you mean `slip`?
            language: fr                        | `pivotlab messages`
            messages: nowhere.yml               | there is no file
            messages: {shared.folows: Text.}    | did you mean `shared.follows`?
            messages: {shared.right: "Is {0}."} | nothing to put for {0}
            messages: {shared.right: [a]}       | in double quotes
            """)
    void aBadSettingIsRefusedWithItsLine(String setting, String advice) {
        Run.in(course(setting), "generate").isRefused("grading-config.yml:2", advice);
    }

    @Test
    void americanSpellingReachesEveryDocumentAndMessage() {
        Map<String, String> specs = new TreeMap<>();
        for (String file : Samples.SPECS) {
            // A spec's own words are its author's, and stay as they are.
            String text = Samples.PROJECT.read(file);
            if (!BRITISH.matcher(text.replaceAll("(?m)^(#|type:|task:).*", "")).find()) {
                specs.put("p" + specs.size(), text);
            }
        }
        Folder course = Folder.course(scratch, 2, specs);
        Run.in(course, "generate").succeeds();
        String british = course.read("out/hw/key/s1/solution.tex");
        course.edit("grading-config.yml", "sets:", "language: en-US\nsets:");
        Run.in(course, "generate").succeeds();
        course.write(
                "submissions/hw/s1.txt",
                course.read("out/hw/key/s2/answers.txt").replace("s2", "s1"));
        course.write("submissions/hw/s2.txt", course.read("out/hw/key/s2/answers.txt"));
        Run.in(course, "grade").succeeds();
        Stream<String> documents = course.list("out").stream()
                .filter(name -> name.matches(".*\\.(tex|html|txt)"))
                // The key of an entry keeps its spelling.
                .map(name -> name.endsWith(".tex")
                        ? course.read(name)
                        : course.read(name).replace("labelled", ""));
        Language american = Course.open(course.root()).rules().language();
        Stream<String> messages = Phrasebook.usual().keySet().stream().map(american::textOf);
        assertThat(course.read("out/hw/key/s1/solution.tex"))
                .isNotEqualTo(british)
                .isEqualToIgnoringWhitespace(
                        BRITISH.matcher(british).replaceAll(word -> american.spelled(word.group())));
        assertThat(Stream.concat(documents, messages)
                        .map(text -> text.replaceAll("(?s)<(style|script)>.*?</\\1>", ""))
                        .map(text -> text.replaceAll(
                                "(?m)^%.*|`[^`\n]*`|<code>.*?</code>|aria-labelledby|enough-neighbours", ""))
                        .flatMap(text -> BRITISH.matcher(text).results().map(MatchResult::group))
                        .distinct())
                .isEmpty();
    }
}

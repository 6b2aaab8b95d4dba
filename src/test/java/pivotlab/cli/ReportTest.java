package pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.testing.Browser;
import pivotlab.testing.Folder;

class ReportTest {
    private static final String SPEC = """
            type: simplex
            notation: %s
            given: {lp: "max 4 x1 + 5 x2; x1 + x2 <= 5; x1 + 2 x2 <= 8; x1, x2 >= 0"}
            """;

    @TempDir
    Path root;

    private Folder course(int students, Map<String, String> specs) {
        Folder course = Folder.course(root, students, specs);
        Run.in(course, "generate").succeeds();
        course.write("submissions/hw/.keep", "");
        return course;
    }

    private static Document graded(Folder course, String page) {
        Run.in(course, "grade").succeeds();
        return Jsoup.parse(course.read("out/hw/" + page));
    }

    /** Eight students with marks by hand, and a ninth who hands nothing in. */
    private Folder markedClass() {
        Folder course = course(9, Map.of("a", SPEC.formatted("tableau"), "b", SPEC.formatted("tableau")));
        int[] first = {1, 2, 3, 4, 6, 7, 8, 9};
        int[] second = {2, 1, 4, 3, 7, 6, 9, 8};
        StringBuilder marks = new StringBuilder("student,problem,score\n");
        for (int i = 0; i < first.length; i++) {
            marks.append("s%d,1,%d\ns%d,2,%d\n".formatted(i + 1, first[i], i + 1, second[i]));
        }
        course.write("marks/hw.csv", marks.toString());
        return course;
    }

    @Test
    void theFiguresAreThoseWorkedOutByHand() {
        Document report = graded(markedClass(), "report.html");
        // The grades are 15, 35, 65 and 85 percent, twice each: the variance is 5800/7.
        assertThat(report.select("dd").eachText()).containsExactly("50%", "50%", "29%");
        assertThat(report.select(".histogram li:has(b)").eachText()).containsExactly("210", "230", "260", "280");
        // About the mean 5, the products add up to 56 and the squares to 60. atanh(14/15) is 1.684, +- 0.877.
        assertThat(report.select("#problems tbody tr").get(0).select("td").eachText())
                .containsExactly("50%", "8", "0", "0", "0.93 (0.67 to 0.99) separates well");
        assertThat(report.select("#problems").text()).contains("too small");
        assertThat(report.select("#counts").text()).startsWith("9 students: 8 graded, 1 missing.");
    }

    @Test
    void theExcusedCountNowhereAndSevenAreTooFew() {
        Folder course = markedClass();
        course.edit("grading-config.yml", "    problems:", "    excused: [s1]\n    problems:");
        assertThat(graded(course, "report.html")
                        .select("#problems tbody tr")
                        .get(0)
                        .select("td")
                        .eachText())
                .containsExactly("56%", "7", "0", "0", "too few students");
    }

    @Test
    void aClassWithNothingHandedInHasAReport() {
        Folder course = course(2, Map.of("a", SPEC.formatted("tableau")));
        course.write("submissions/hw/stray.txt", "hello");
        Document report = graded(course, "report.html");
        assertThat(report.text()).contains("Nobody has a grade yet");
        assertThat(report.select("#unclaimed code").eachText()).containsExactly("stray.txt");
    }

    @Test
    void mistakesAreCountedByStudentAndDoubtsAreQueued() {
        Folder course = course(4, Map.of("a", SPEC.formatted("tableau")));
        course.edit("submissions/roster.csv", "Student 4", "<b>Four</b>");
        String step =
                "[1]\npivot: x2 enters, w2 leaves\ntableau:\n1/2 0 1 -1/2 | %s\n1/2 1 0 1/2 | 4\n3/2 0 0 -5/2 | -20\n";
        List<String> typed = List.of("-1", "2", "3", "1//3");
        for (int i = 0; i < typed.size(); i++) {
            course.write("submissions/hw/s" + (i + 1) + ".txt", step.formatted(typed.get(i)));
        }
        Document report = graded(course, "report.html");
        assertThat(report.select("#mistakes tbody th").eachText())
                .containsExactly("arithmetic", "stopped-early", "sign");
        assertThat(report.select("#mistakes tbody tr").get(0).select("a").eachText())
                .containsExactly("s2", "s3");
        assertThat(report.select("#queue article").text()).contains("s4 <b>Four</b>", "s4.txt:4", "1//3");
        assertThat(report.select("[src], link")).isEmpty();
        assertThat(report.select("a[href^=feedback]").eachAttr("href"))
                .isNotEmpty()
                .allMatch(link -> Files.exists(course.path("out/hw/" + link.replaceFirst("#.*", ""))));
    }

    @Test
    void theTableSortsAndSearchesInABrowser() throws IOException, InterruptedException {
        Folder course = markedClass();
        course.edit("submissions/roster.csv", "Student 3", "Zoë Müller");
        course.edit("marks/hw.csv", "s7,2,9", "s7,2,10");
        Run.in(course, "grade").succeeds();
        List<String> said = Browser.run(course.path("out/hw/report.html"), """
                const show = () => say([...document.querySelectorAll("#class tbody tr")]
                    .filter(row => row.offsetHeight > 0).map(row => row.querySelector("small").textContent).join(" "));
                const buttons = document.querySelectorAll("#class th button");
                const search = text => {
                  const box = document.querySelector("input");
                  box.value = text;
                  box.dispatchEvent(new Event("input"));
                  show();
                };
                buttons[4].click(); show();
                buttons[4].click(); show();
                buttons[0].click(); show();
                search("muller ZOE");
                search("missing");
                say(document.querySelector("[role=status]").textContent);
                """);
        assertThat(said)
                .containsExactly(
                        "s2 s1 s4 s3 s6 s5 s8 s7 s9",
                        "s7 s8 s5 s6 s3 s4 s1 s2 s9",
                        "s1 s2 s4 s5 s6 s7 s8 s9 s3",
                        "s3",
                        "s9",
                        "1 of 9 shown");
    }

    private Document feedbackOn(String notation, String state) {
        Folder course = course(1, Map.of("a", SPEC.formatted(notation)));
        course.write("submissions/hw/s1.txt", "[1]\npivot: x2 enters, w2 leaves\n" + state.replace(';', '\n'));
        return graded(course, "feedback/s1.html");
    }

    /** The rows are out of the key's order, and the page keeps the student's. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            tableau,    tableau:; 1/2 1 0 1/2 | 4; 1/2 0 1 -1/2 | 7; 3/2 0 0 -5/2 | -20,           2, 5, 7
            tableau,    tableau:; 0.5 1 0 0.5 | 4; 0.5 0 1 -0.5 | 1; 1.25 0 0 -2.5 | -20,          3, 1, 1.25
            z-row,      tableau:; 1 -3/2 0 0 5/2 | 20; 0 1/2 1 0 1/2 | 4; 0 3 0 1 -1/2 | 1,        3, 2, 3
            integer,    tableau:; 1 2 0 1 0 | 8; 1 0 2 1 0 | 2; -3 0 0 5 2 | 40,                   2, 4, 1
            dictionary, dictionary:; x2 = 4 - x1/2 - w2/2; w1 = 1 - x1/2 + w2/2; z = 21 + 1.5 x1 - 2.5 w2, 2, 2, 21
            dictionary, dictionary:; z = 20 + 1.5 x1 - 2.5 w2; x2 = 4 - 3 x1 - w2/2; w1 = 1 - x1/2 + w2/2, 1, 3, −3x1
            dictionary, dictionary:; z = 20 + 1.5 x1 - 2.5 w2; x2 = 4 - x1/2 - w2/2; w1 = 1 - x1/2,        2, 4, +0w2
            """)
    void feedbackBoxesJustTheWrongCell(String notation, String state, int row, int column, String shown) {
        Document feedback = feedbackOn(notation, state);
        assertThat(feedback.select(".own .shaded")).singleElement().satisfies(cell -> {
            assertThat(cell.text().replace(" ", "")).isEqualTo(shown);
            assertThat(cell.elementSiblingIndex()).isEqualTo(column);
            assertThat(cell.parent().elementSiblingIndex()).isEqualTo(row);
        });
    }

    @Test
    void aSlipInAnEtaMatrixIsBoxedToo() {
        String spec =
                "type: eta\ngiven: {lp: \"max x1 + x2; x1 + x2 <= 5; x1 + 2 x2 <= 8; 3 x1 + x2 <= 9; x1, x2 >= 0\", "
                        + "pivots: [[x2, w2], [x1, w1]]}";
        Folder course = course(1, Map.of("a", spec));
        course.write("submissions/hw/s1.txt", "[1]\nE1:\n1 -1/2 0\n0 1/2 0\n0 -7 1\n");
        assertThat(graded(course, "feedback/s1.html").select(".own .shaded mn").eachText())
                .containsExactly("7");
    }

    @Test
    void aRightTableauIsLeftAsTyped() {
        Document feedback = feedbackOn("tableau", "tableau:; 1/2 1 0 1/2 | 4; 1/2 0 1 -1/2 | 1; 3/2 0 0 -5/2 | -20");
        assertThat(feedback.select(".own")).isEmpty();
        assertThat(feedback.select(".correct pre").text()).contains("3/2 0 0 -5/2");
    }
}

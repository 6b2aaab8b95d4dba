package pivotlab.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.course.Course;
import pivotlab.course.IssuedProblem;
import pivotlab.course.IssuedSet;
import pivotlab.course.Issuer;
import pivotlab.syntax.Decimals;
import pivotlab.testing.Folder;
import pivotlab.testing.Samples;
import pivotlab.work.Cores;
import pivotlab.work.Meter;

class LookalikeTest {
    private static final Cores CORES = Cores.all(Meter.SILENT);

    @TempDir
    Path root;

    private Folder folder;
    private Course course;
    private IssuedSet issued;

    private void issue(int students, String... samples) {
        folder = Folder.course(
                root,
                students,
                Stream.of(samples)
                        .collect(Collectors.toMap(
                                name -> name, name -> Samples.PROJECT.read("exercises/" + name + ".yml"))));
        course = Course.open(root);
        issued = new Issuer(course, course.set("hw"), CORES)
                .issue(course.roster(), student -> false)
                .issued();
    }

    private String keyOf(String student) {
        StringBuilder sheet = new StringBuilder();
        List<IssuedProblem> problems = issued.problemsOf(student).orElseThrow();
        for (int i = 0; i < problems.size(); i++) {
            sheet.append("[" + (i + 1) + "]\n");
            problems.get(i)
                    .problem()
                    .modelAnswer()
                    .forEach(entry -> sheet.append(entry.key() + ":\n" + entry.text() + "\n"));
        }
        return sheet.toString();
    }

    private void handIn(String student, String sheet) {
        folder.write("submissions/hw/" + student + ".txt", sheet);
    }

    private LookalikeSearch search() {
        // A folder, unlike a zip, holds nothing open.
        Inbox inbox = Inbox.open(folder.path("submissions/hw"));
        ClassResult result =
                new ClassGrader(course, course.set("hw")).grade(inbox, new NamedFiles(), CORES, row -> row);
        return new LookalikeSearch(result, Decimals.USUAL, CORES);
    }

    private static List<String> pairs(List<Lookalike> found) {
        return found.stream()
                .map(each -> each.student().id() + " from " + each.classmate().id())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplex-integer", "eta", "graph", "dual", "modelling-diet"})
    void aCopyIsFoundAndItsSourceIsNotBlamed(String sample) {
        issue(5, sample);
        handIn("s1", keyOf("s1"));
        handIn("s2", keyOf("s1"));
        handIn("s3", keyOf("s3"));
        handIn("s4", keyOf("s5"));
        assertThat(pairs(search().find())).containsExactly("s2 from s1", "s4 from s5");
    }

    @Test
    void retypingInDecimalsHidesNothing() {
        issue(5, "eta");
        String retyped = Pattern.compile("(\\d+)/(\\d+)")
                .matcher(keyOf("s1"))
                .replaceAll(part -> new BigDecimal(part.group(1))
                        .divide(new BigDecimal(part.group(2)), 4, RoundingMode.HALF_UP)
                        .toString())
                .replaceAll("(?<=\\d) +", ", ");
        handIn("s2", retyped);
        assertThat(search().find())
                .singleElement()
                .satisfies(found -> assertThat(found.problems().get(0).theirs()).isEqualTo(100));
    }

    @Test
    void aGivenProblemRaisesNoAlarm() {
        issue(3, "simplex-workshop");
        handIn("s1", keyOf("s1"));
        handIn("s2", keyOf("s1"));
        handIn("s3", "[1]\nstatus: optimal\nx: (9, 9)\nvalue: 23\n");
        assertThat(search().find()).isEmpty();
    }

    @Test
    void aShortAnswerAloneRaisesNoAlarm() {
        issue(8, "slackness");
        IntStream.rangeClosed(2, 8).forEach(i -> handIn("s" + i, keyOf("s" + (i - 1))));
        assertThat(search().find()).isEmpty();
    }

    /** Many networks of one shape share their paths, so some of these do fit a classmate. */
    @Test
    void answersMadeOfCommonEntriesRaiseNoAlarm() {
        int size = 40;
        issue(2 * size, "max-flow");
        IntStream.rangeClosed(1, size).forEach(i -> handIn("s" + i, keyOf("s" + (size + i))));
        folder.write(
                "submissions/roster.csv",
                IntStream.rangeClosed(1, size).mapToObj(i -> "s" + i).collect(Collectors.joining("\n", "id\n", "\n")));
        assertThat(search().find()).isEmpty();
    }

    @Test
    void aShortAnswerSupportsALongOne() {
        issue(4, "eta", "slackness");
        handIn("s2", keyOf("s1"));
        assertThat(search().find())
                .singleElement()
                .satisfies(found -> assertThat(found.problems())
                        .extracting(Lookalike.Fit::number)
                        .containsExactly(1, 2));
    }

    @Test
    void aWholeClassOfCopiesTakesAFewMarkingsEach() {
        int size = 100;
        issue(size, "eta");
        IntStream.rangeClosed(1, size).forEach(i -> handIn("s" + i, keyOf("s" + (i % size + 1))));
        LookalikeSearch search = search();
        assertThat(pairs(search.find()))
                .hasSizeGreaterThan(size * 9 / 10)
                .isSubsetOf(IntStream.rangeClosed(1, size)
                        .mapToObj(i -> "s" + i + " from s" + (i % size + 1))
                        .toList());
        assertThat(search.markings()).isLessThanOrEqualTo(5 * size);
    }
}

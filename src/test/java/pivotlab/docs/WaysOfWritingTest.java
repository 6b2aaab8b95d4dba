package pivotlab.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pivotlab.answer.Entries;
import pivotlab.answer.Shapes;
import pivotlab.answer.Slot;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;
import pivotlab.testing.Given;

/** Each way of writing that docs/answers.md lists is read as its table says. */
class WaysOfWritingTest {
    private static final Page PAGE = Page.of("docs/answers.md");
    private static final Key VALUE = Key.line("value");

    static Stream<Arguments> values() {
        return rows("kind").stream().flatMap(row -> {
            assertThat(Page.spans(row.get(1))).as("%s", row).isNotEmpty();
            String meaning = Page.spans(row.get(2)).get(0);
            return Page.spans(row.get(1)).stream().map(written -> Arguments.of(row.get(0), written, meaning));
        });
    }

    @ParameterizedTest
    @MethodSource("values")
    void aValue(String kind, String written, String meaning) {
        Passage passage = Passage.of(written);
        switch (kind) {
            case "number" -> assertThat(Shapes.number().read(passage).value()).isEqualTo(Given.number(meaning));
            case "vector" ->
                assertThat(Numeral.values(
                                Shapes.vector(Variable.numbered("x", 2)).read(passage)))
                        .isEqualTo(Given.vector(meaning));
            case "matrix" ->
                assertThat(Shapes.table(List.of(2), List.of(2)).read(passage).values())
                        .isEqualTo(Given.matrix(meaning.replaceAll("[\\[\\]]", "")));
            case "expression" -> assertSameProgram("max %s\nx1 + x2 <= 1", written, meaning);
            case "objective" -> assertSameProgram("%s\nx1 + x2 <= 1", written, meaning);
            case "constraint", "signs" -> assertSameProgram("max x1 + x2 + x3\n%s", written, meaning);
            default -> throw new AssertionError("no reader for the kind " + kind);
        }
    }

    @Test
    void wordsBesideAValue() {
        assertThat(rows("habit")).isNotEmpty().allSatisfy(row -> {
            List<String> examples = Page.spans(row.get(1));
            if (row.get(2).equals("review")) {
                examples.forEach(
                        line -> assertThatThrownBy(() -> valueIn(line)).as(line).isInstanceOf(Unreadable.class));
            } else {
                assertThat(valueIn(String.join("\n", examples)))
                        .isEqualTo(Given.number(Page.spans(row.get(2)).get(0)));
            }
        });
    }

    private static Rational valueIn(String lines) {
        Entry entry = Entries.in(Passage.of(lines).lines(), List.of(Slot.number(VALUE)))
                .found()
                .get(0);
        return Shapes.number().read(entry).only().value().value();
    }

    @Test
    void aHeading() {
        assertThat(examplesOf("a heading"))
                .isNotEmpty()
                .allSatisfy(heading -> assertThat(
                                Sheet.parse(heading.replace('1', '2') + "\nvalue: 5\n" + heading + "\nvalue: 23")
                                        .sections()
                                        .get(1))
                        .extracting(Line::text)
                        .contains("value: 23"));
    }

    @Test
    void anEntry() {
        assertThat(examplesOf("an entry"))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(read(line, VALUE, Key.line("a"), Key.line("b")))
                        .isNotEmpty()
                        .allMatch(entry -> entry.passage().text().strip().matches("\\d+")));
    }

    @Test
    void aRepeatedKey() {
        assertThat(examplesOf("a repeated key"))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(
                                read(key + " x1, w1", Key.line("pivot").forEachStep()))
                        .hasSize(1));
    }

    private static List<Entry> read(String line, Key... keys) {
        return Answers.read(Passage.of(line).lines(), List.of(keys)).entries();
    }

    private static void assertSameProgram(String frame, String written, String meaning) {
        assertThat(Given.program(frame.replace("%s", written))).isEqualTo(Given.program(frame.replace("%s", meaning)));
    }

    private static List<String> examplesOf(String what) {
        return rows("what").stream()
                .filter(row -> row.get(0).equals(what))
                .flatMap(row -> Page.spans(row.get(1)).stream())
                .toList();
    }

    /** The rows of the first table with this first heading. */
    private static List<List<String>> rows(String heading) {
        return PAGE.tables().stream()
                .filter(table -> table.header().get(0).equals(heading))
                .findFirst()
                .orElseThrow()
                .rows();
    }
}

package pivotlab.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.lp.Variable;
import pivotlab.syntax.Key;
import pivotlab.syntax.Names;
import pivotlab.syntax.Note;
import pivotlab.syntax.Sheet;

/** Where each entry starts and ends. */
class EntriesTest {
    private static final Names NAMES =
            Names.of(Stream.of("x1", "x2", "w1").map(Variable::new).toList());
    private static final List<Slot<?>> SLOTS = List.of(
            new Slot<>(Key.line("pivot").forEachStep(), Shapes.pivot(NAMES, 1)),
            new Slot<>(Key.matrix("tableau").forEachStep(), Shapes.table(List.of(2, 1), List.of(2))),
            new Slot<>(Key.equations("lp"), Shapes.program(List.of())),
            new Slot<>(Key.line("status"), Shapes.yesOrNo("optimal")),
            Slot.vector(Key.line("x"), Variable.numbered("x", 2)),
            Slot.number(Key.line("a")),
            Slot.number(Key.line("b")),
            Slot.number(Key.line("value", "z")));

    private static Entries answers(String text) {
        return Entries.in(
                        Sheet.parse("[1]\n" + text.replace("⏎", "\n"))
                                .sections()
                                .get(1),
                        SLOTS)
                .admitting(any -> true);
    }

    private static String entries(String text) {
        return answers(text).found().stream()
                .map(entry -> entry.key().name() + "<" + entry.passage().text().replace("\n", "⏎") + ">")
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            VALUE = 23 ¦ value<23>
            value : 23 # so there ¦ value<23>
            value 23 ¦ value<23>
            value：23 ¦ value<23>
            - **value:** 23 ¦ value<23>
            value:⏎23 ¦ value<23>
            z* = 23 ¦ value<23>
            pivot:⏎tableau:⏎x: ¦ ''
            Pivot 2: x1, w1⏎Tableau #2:⏎1 2 ¦ pivot<x1, w1> tableau<1 2>
            pivot #2: x1, w1 #2 is next ¦ pivot<x1, w1>
            2nd pivot: x1, w1 ¦ pivot<x1, w1>
            status: no, x: (2, 3) ¦ status<no> x<(2, 3)>
            (a, b) = (3.5, 2) ¦ a<3.5> b<2>
            status? optimal⏎(x1, x2) = (2, 3) ¦ status<optimal> x<(x1, x2) = (2, 3)>
            x1: 2⏎x2: 3 ¦ x<x1: 2; x2: 3>
            lp:⏎xp - xm + yp <= 3 (hours of labour) ¦ lp<xp - xm + yp <= 3 (hours of labour)>
            lp:⏎none ¦ ''
            a = 7/2, b = 2 ¦ a<7/2> b<2>
            status: optimal; x: (2, 3); value: 23 ¦ status<optimal> x<(2, 3)> value<23>
            x: x1 = 2, x2 = 3, z = 23 ¦ x<x1 = 2, x2 = 3> value<23>
            x:⏎x1 = 2⏎x2 = 3 ¦ x<x1 = 2⏎x2 = 3>
            x:⏎x = (2, 3) ¦ x<x = (2, 3)>
            status: optimal⏎x1 = 2, x2 = 3 ¦ status<optimal> x<x1 = 2, x2 = 3>
            tableau:⏎x1: 1 2⏎z: 3 4⏎z = 5 ¦ tableau<x1: 1 2⏎z: 3 4> value<5>
            lp:⏎min d⏎c1: a = 4 - d⏎a = 4 + d⏎a = 7/2 ¦ lp<min d⏎c1: a = 4 - d⏎a = 4 + d> a<7/2>
            lp:⏎min gap⏎subject to⏎gap >= a⏎a, b unrestricted ¦ lp<min gap⏎subject to⏎gap >= a⏎a, b unrestricted>
            """)
    void cutsEntries(String text, String expected) {
        assertThat(entries(text)).isEqualTo(expected);
        assertThat(answers(text).stray()).isEmpty();
    }

    @Test
    void aMisspeltKeyIsReadWithANote() {
        assertThat(entries("tablau:⏎1 2⏎vlaue: 3")).isEqualTo("tableau<1 2> value<3>");
        assertThat(answers("vlaue: 3").notes()).containsExactly(new Note(2, "`vlaue` was read as `value`."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            value: 23⏎Thanks for reading! ¦ value<23> ¦ 1
            value: 23⏎Ada ¦ value<23> ¦ 1
            I think the answer is 23⏎x: 2 ¦ x<2> ¦ 1
            tableau:⏎1 2⏎Now x1 can enter, with ratio 2⏎pivot: x1, w1 ¦ tableau<1 2> pivot<x1, w1> ¦ 1
            pivot: x1, w1⏎ratios: 5, 4, 8⏎tableau:⏎1 2 ¦ pivot<x1, w1> tableau<1 2> ¦ 1
            pivot: x1, w1⏎min(5/1, 8/2) = 4⏎tableau:⏎1 2 ¦ pivot<x1, w1> tableau<1 2> ¦ 1
            tableau:⏎1 2⏎scratch:⏎3 4 ¦ tableau<1 2> ¦ 2
            """)
    void reportsTextThatBelongsToNoEntry(String text, String expected, int strayLines) {
        assertThat(entries(text)).isEqualTo(expected);
        assertThat(answers(text).stray()).hasSize(strayLines);
    }
}

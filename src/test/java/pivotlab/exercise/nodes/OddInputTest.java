package pivotlab.exercise.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.exercise.Dice;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.syntax.Decimals;
import pivotlab.testing.Marked;
import pivotlab.testing.Specs;

/** Entries thrown together from the pieces of real answers never make a marker throw, or score out of bounds. */
class OddInputTest {
    private static final List<String> PIECES = List.of(
            "1",
            "2",
            "3",
            "4",
            "5",
            "6",
            "7",
            "0",
            "12",
            "1/2",
            "0.33",
            " ",
            " ",
            " ",
            ", ",
            "-",
            " -> ",
            "(",
            ")",
            "{",
            "}",
            "|",
            "..",
            "=",
            ":",
            "\n",
            "s",
            "t",
            "r",
            "c",
            "yes",
            "no",
            "none",
            "99999999999");

    private final Dice dice = Dice.seededBy("odd input");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max-flow",
                "max-flow-from-flow",
                "max-flow-labelling",
                "matching",
                "graph",
                "graph-breadth-first",
                "graph-colouring",
                "graph-cycles",
                "graph-triangle"
            })
    void anySheetIsMarked(String name) {
        for (Problem problem : Specs.draw("exercises/" + name + ".yml", 4)) {
            for (int sheet = 0; sheet < 150; sheet++) {
                List<ModelEntry> entries = new ArrayList<>(problem.modelAnswer());
                for (int change = dice.between(1, 3); change > 0; change--) {
                    int place = dice.between(0, entries.size() - 1);
                    ModelEntry old = entries.get(place);
                    switch (dice.between(0, 3)) {
                        case 0 -> entries.add(place, ModelEntry.of(dice.pick(problem.keys()), scrap()));
                        case 1 -> entries.add(place, dice.pick(entries));
                        case 2 -> entries.set(place, new ModelEntry(old.key(), scrap()));
                        default ->
                            entries.set(
                                    place,
                                    new ModelEntry(
                                            old.key(), old.text().replace("" + dice.between(1, 7), dice.pick(PIECES))));
                    }
                }
                String text = Marked.sheet(entries);
                assertThatCode(() -> assertThat(
                                        Marked.of(problem, text, Decimals.USUAL).share())
                                .isBetween(0.0, 1.0))
                        .as(text)
                        .doesNotThrowAnyException();
            }
        }
    }

    private String scrap() {
        return IntStream.range(0, dice.between(1, 8))
                .mapToObj(i -> dice.pick(PIECES))
                .collect(Collectors.joining());
    }
}

package pivotlab.exercise.modelling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.lp.Equivalence;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Solver;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Section;
import pivotlab.syntax.Texts;

/**
 * Draws a story's numbers and one of its settings, and keeps the draw if every constraint matters.
 *
 * @param settings words that belong together, such as a trade with its products; there is at least one, perhaps empty
 */
record ModellingGenerator(
        StoryFields fields,
        Map<String, NumberRange> numbers,
        List<Map<String, String>> settings,
        boolean allowRedundant)
        implements Generator {
    private static final int TRIALS = 20;

    static ModellingGenerator read(Section random) {
        StoryFields fields = StoryFields.read(random);
        Map<String, NumberRange> numbers = new TreeMap<>();
        random.get("numbers", "{hours: 20..60 by 5}").section().members().forEach((name, field) -> {
            if (!Texts.isName(name)) {
                throw field.error("rename " + field.name()
                        + ": a number's name has letters, digits and `_`, and starts with a letter");
            }
            numbers.put(name, NumberRange.read(field));
        });
        List<Map<String, String>> settings = random.find("words")
                .map(field -> settings(field, numbers.keySet()))
                .orElse(List.of(Map.of()));
        ModellingGenerator generator =
                new ModellingGenerator(fields, numbers, settings, random.flag("allow-redundant", false));
        settings.forEach(generator::tryOut);
        generator.requireNumbersShown();
        return generator;
    }

    @Override
    public int patience() {
        return 3_000;
    }

    @Override
    public Draw draw(Dice dice) {
        ModellingProblem problem;
        try {
            problem = fill(dice.pick(settings), dice);
        } catch (InputException e) {
            return new Draw.Rejected("numbers", "a division by zero, or a variable that drops out of the model");
        }
        LinearProgram model = problem.model().program();
        Outcome outcome = Solver.solve(model);
        if (!(outcome instanceof Outcome.Optimal)) {
            return new Draw.Rejected("numbers", "a model that is " + outcome.status());
        }
        if (!allowRedundant && Equivalence.hasRedundantRow(model)) {
            return new Draw.Rejected("allow-redundant", "a constraint that the others imply");
        }
        return new Draw.Accepted(problem);
    }

    private ModellingProblem fill(Map<String, String> words, Dice dice) {
        Map<String, Rational> values = new HashMap<>();
        numbers.forEach((name, range) -> values.put(name, range.draw(dice)));
        Gaps gaps = new Gaps(words, values);
        return fields.problem(gaps::inProse, gaps::inModel);
    }

    /** A fault that every draw shows is in the spec, and is reported with its line before anything is issued. */
    private void tryOut(Map<String, String> words) {
        Dice dice = Dice.seededBy("trial");
        for (int trial = 1; ; trial++) {
            try {
                fill(words, dice);
                return;
            } catch (InputException e) {
                if (trial == TRIALS) {
                    throw e;
                }
            }
        }
    }

    private void requireNumbersShown() {
        Set<String> hidden = Gaps.namesIn(fields.lp());
        hidden.retainAll(numbers.keySet());
        fields.shown().forEach(field -> hidden.removeAll(Gaps.namesIn(field)));
        if (!hidden.isEmpty()) {
            throw fields.lp()
                    .error("the model uses {" + hidden.iterator().next()
                            + "}, which students are never told; put it in the story or the table");
        }
    }

    private static List<Map<String, String>> settings(Field field, Set<String> numbers) {
        List<Map<String, String>> settings = new ArrayList<>();
        for (Field item : field.list()) {
            Map<String, String> words = new HashMap<>();
            item.section().members().forEach((name, word) -> {
                if (numbers.contains(name)) {
                    throw word.error(word.name() + " is also one of the `numbers`; rename it");
                }
                words.put(name, Texts.oneLine(word.text()));
            });
            if (!settings.isEmpty() && !words.keySet().equals(settings.get(0).keySet())) {
                throw item.error("give every item of `words` the same keys: "
                        + String.join(", ", new TreeSet<>(settings.get(0).keySet())));
            }
            settings.add(words);
        }
        if (settings.isEmpty()) {
            throw field.error("`words` is empty; add an item such as `- {product: tables}`, or remove it");
        }
        return settings;
    }
}

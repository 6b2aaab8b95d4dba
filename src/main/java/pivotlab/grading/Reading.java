package pivotlab.grading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.ListedPoint;
import pivotlab.exercise.Problem;
import pivotlab.exercise.TypedMatrix;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.math.Matrix;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Node;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.VectorReader;

/**
 * How one entry was read.
 *
 * @param parsed whether the text is the value that the marker got; if not, it is the entry in plain characters
 */
public record Reading(String key, int line, String text, boolean parsed) {
    /** One for each entry, in the sheet's order. */
    static List<Reading> of(Problem problem, Answers answers, Decimals decimals) {
        Map<Entry, String> texts = new HashMap<>();
        for (Answer<?> answer : Assessment.valuesRead(problem, answers, decimals)) {
            inWords(answer.value()).ifPresent(text -> texts.put(answer.entry(), text));
        }
        return answers.entries().stream()
                .map(entry -> new Reading(
                        entry.key().name(),
                        entry.line(),
                        texts.getOrDefault(
                                entry, String.join("\n", entry.passage().shown())),
                        texts.containsKey(entry)))
                .toList();
    }

    /** Only kinds that hold nothing but what the student typed: some readers return a judgement. */
    private static Optional<String> inWords(Object value) {
        if (value instanceof Answer.InWords words) {
            return Optional.of(words.text());
        }
        if (value instanceof Numeral number) {
            return Optional.of(number.toString());
        }
        if (value instanceof Boolean yes) {
            return Optional.of(yes ? "yes" : "no");
        }
        if (value instanceof Enum<?> choice) {
            return Optional.of(Node.spelling(choice));
        }
        if (value instanceof Optional<?> maybe) {
            return maybe.isPresent() ? inWords(maybe.get()) : Optional.of("none");
        }
        if (value instanceof VectorReader.Values values) {
            return inWords(values.entries());
        }
        if (value instanceof ListedPoint point) {
            return inWords(point.coordinates());
        }
        if (value instanceof List<?> items) {
            return list(items);
        }
        return display(value);
    }

    /** The kinds that take several lines. */
    private static Optional<String> display(Object value) {
        if (value instanceof TypedMatrix matrix) {
            List<List<String>> cells = matrix.rows().stream()
                    .map(row -> row.stream().map(Numeral::toString).toList())
                    .toList();
            return Optional.of(Answer.InWords.table(cells).text());
        }
        if (value instanceof Matrix matrix) {
            return Optional.of(Printer.matrix(matrix));
        }
        if (value instanceof TypedProgram program) {
            // Its other readings draw on the numbers of the right answer.
            return Optional.of(Printer.tidyProgram(program.exact().program()));
        }
        return Optional.empty();
    }

    private static Optional<String> list(List<?> items) {
        Stream<String> words = items.stream().flatMap(item -> inWords(item).stream());
        if (items.isEmpty()) {
            return Optional.empty();
        }
        if (items.get(0) instanceof ProgramReader.Reading literal) {
            return Optional.of(Printer.tidyProgram(literal.program()));
        }
        if (items.stream().allMatch(Numeral.class::isInstance)) {
            return Optional.of(words.collect(Collectors.joining(", ", "(", ")")));
        }
        return items.stream().allMatch(ListedPoint.class::isInstance)
                ? Optional.of(words.collect(Collectors.joining(", ")))
                : Optional.empty();
    }

    Node toNode() {
        return Node.mapping()
                .with("key", Node.of(key))
                .with("line", Node.of(line))
                .with(parsed ? "value" : "text", Node.of(text));
    }
}

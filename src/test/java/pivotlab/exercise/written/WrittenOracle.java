package pivotlab.exercise.written;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.syntax.Paragraph;
import pivotlab.syntax.Section;
import pivotlab.testing.Oracle;

/** Checks that every placeholder was filled in. There is no answer to change: a person marks it. */
public final class WrittenOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        String question = Paragraph.join(problem.writtenPart().orElseThrow().question());
        String pattern = Stream.of(random.get("question", "").text().split("\\[=[^\\]]*]", -1))
                .map(piece -> Pattern.quote(piece.replaceAll("\\s+", "")))
                .collect(Collectors.joining("-?\\d+"));
        assertThat(question.replaceAll("\\s+", "")).matches(pattern);
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        return false;
    }
}

package pivotlab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.Weights;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Section;

class SpecTrialTest {
    private static final Path FILE = Path.of("exercises/simplex-workshop.yml");
    private static final Spec SAMPLE = Spec.read(FILE);
    private static final Problem PROBLEM = ((Spec.Given) SAMPLE.source()).problem();

    private static Spec from(Spec.Source source) {
        return new Spec("a", SAMPLE.type(), Optional.empty(), Weights.USUAL, Optional.empty(), source, "digest");
    }

    @Test
    void everyAttemptIsCounted() {
        Draw rejected = new Draw.Rejected("pivots", "too many pivots");
        Deque<Draw> draws = new ArrayDeque<>(
                List.of(rejected, new Draw.Accepted(PROBLEM), rejected, rejected, new Draw.Accepted(PROBLEM)));
        Section settings = NodeReader.yaml("a.yml", "{}").section();
        SpecTrial trial = SpecTrial.of(FILE, from(new Spec.Drawn(dice -> draws.pop(), settings)), 2, 1);
        assertThat(trial.attempts()).isEqualTo(5);
        assertThat(trial.accepted()).isEqualTo(2);
        assertThat(trial.distinct()).isEqualTo(1);
    }

    @Test
    void aKeyThatLosesMarksIsAFault() {
        assertThatThrownBy(() -> SpecTrial.of(FILE, from(new Spec.Given(new WrongValue())), 1, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("does not earn full marks", "`value`");
    }

    /** The sample problem, whose optimum is 23, with 24 in its key. */
    private static final class WrongValue implements Problem {
        @Override
        public List<ModelEntry> modelAnswer() {
            return PROBLEM.modelAnswer().stream()
                    .map(entry -> entry.key().equals("value") ? new ModelEntry("value", "24") : entry)
                    .toList();
        }

        @Override
        public Node.Mapping options() {
            return PROBLEM.options();
        }

        @Override
        public Node.Mapping given() {
            return PROBLEM.given();
        }

        @Override
        public List<Key> keys() {
            return PROBLEM.keys();
        }

        @Override
        public Record statement() {
            return PROBLEM.statement();
        }

        @Override
        public Record solution() {
            return PROBLEM.solution();
        }

        @Override
        public Marks mark(Marking marking) {
            return PROBLEM.mark(marking);
        }
    }
}

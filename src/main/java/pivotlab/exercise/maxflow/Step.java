package pivotlab.exercise.maxflow;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Answer;
import pivotlab.syntax.Numeral;

/**
 * One augmentation as it stands on the sheet.
 *
 * @param amount empty if it was left out
 * @param inDoubt whether some step before it is incomplete or could not be read
 */
record Step(Answer<List<Integer>> path, Optional<Answer<Numeral>> amount, boolean inDoubt) {
    List<Integer> nodes() {
        return path.value();
    }

    Step along(List<Integer> nodes) {
        return new Step(new Answer<>(path.entry(), nodes), amount, inDoubt);
    }
}

package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Json;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;
import pivotlab.syntax.Node;

/** One immutable problem, which can be stored, set, solved and marked. */
public interface Problem {
    /** Every option, defaults too, as {@link ExerciseType#given} reads them back. */
    Node.Mapping options();

    /** The problem's data, as {@link ExerciseType#given} reads it back. */
    Node.Mapping given();

    /** The entries of its answer sheet. */
    List<Key> keys();

    /** What the template calls {@code problem}. Students see it, so it holds nothing of the answer. */
    Record statement();

    /** What the template calls {@code solution}. */
    Record solution();

    /** One answer that earns full marks, as it would stand on the sheet. */
    List<ModelEntry> modelAnswer();

    /** Verifies the student's entries against the problem, recording a finding for each. */
    Marks mark(Marking marking);

    /** A marking of some lines that counts for nothing, with which to find out where unfinished work stands. */
    default Marking trialMarking(List<Line> lines, Decimals decimals) {
        return new Marking(Answers.read(lines, keys()), decimals, 0);
    }

    /** The part that a person marks, if the type itself asks for one. */
    default Optional<WrittenPart> writtenPart() {
        return Optional.empty();
    }

    /** Equal for two problems that students would take for the same one. */
    default String fingerprint() {
        return Json.oneLine(given());
    }
}

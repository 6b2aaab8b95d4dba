package pivotlab.exercise;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import pivotlab.answer.Slot;
import pivotlab.marking.Scheme;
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

    /** The entries of its answer sheet, each a key with a shape. A type declares these, or else just its keys. */
    @API(status = API.Status.INTERNAL)
    default List<Slot<?>> slots() {
        return keys().stream().<Slot<?>>map(Slot::of).toList();
    }

    /** The keys of its entries. */
    default List<Key> keys() {
        return slots().stream().map(Slot::key).toList();
    }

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
        return new Marking(AskedEntries.in(lines, this, decimals), Scheme.usual(decimals), 0);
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

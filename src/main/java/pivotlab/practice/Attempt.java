package pivotlab.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.Outlook;
import pivotlab.exercise.pivoting.Pivoting;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;
import pivotlab.syntax.Passage;

/** The answer sheet so far, marked by the grader. */
final class Attempt {
    /** Stands for the problem's heading, at which the grader reports entries that are nowhere. */
    static final int HEADING = 0;

    private final Drawn drawn;
    private final List<ModelEntry> entries;
    private final List<Line> lines = new ArrayList<>(List.of(new Line(HEADING, "", "")));
    private final List<Integer> starts = new ArrayList<>();
    private final Assessment assessment;

    Attempt(Drawn drawn, List<ModelEntry> entries) {
        this.drawn = drawn;
        this.entries = List.copyOf(entries);
        for (ModelEntry entry : entries) {
            starts.add(lines.size());

            lines.addAll(Passage.of(entry.typed(), lines.size()).lines());
        }
        assessment = Assessment.of(drawn.problem(), lines, drawn.spec().weights(), Decimals.USUAL);
    }

    /** A step is added. An entry that stands once takes the place of an earlier one with its key. */
    Attempt with(ModelEntry entry) {
        List<ModelEntry> next = new ArrayList<>(entries);
        int place = placeFor(entry.key());
        if (place < next.size()) {
            next.set(place, entry);
        } else {
            next.add(entry);
        }
        return new Attempt(drawn, next);
    }

    int placeFor(String key) {
        return key(key).repeated() || !has(key) ? entries.size() : keys().indexOf(key);
    }

    Problem problem() {
        return drawn.problem();
    }

    Key key(String name) {
        return problem().keys().stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<ModelEntry> entries() {
        return entries;
    }

    /** The key of each entry, in order. */
    List<String> keys() {
        return entries.stream().map(ModelEntry::key).toList();
    }

    boolean has(String key) {
        return keys().contains(key);
    }

    int lineOf(int place) {
        return starts.get(place);
    }

    Assessment assessment() {
        return assessment;
    }

    boolean isSolved() {
        return assessment.verdict() == Assessment.Verdict.CORRECT;
    }

    /** What the marker says of the entry at a place. */
    List<Finding> findingsOn(int place) {
        int end = place + 1 < starts.size() ? starts.get(place + 1) : lines.size();
        return assessment.findings().stream()
                .filter(finding -> finding.line() >= starts.get(place) && finding.line() < end)
                .filter(finding -> finding.verdict() != Finding.Verdict.MISSING)
                .toList();
    }

    boolean has(int place, Finding.Verdict verdict) {
        return findingsOn(place).stream().anyMatch(finding -> finding.verdict() == verdict);
    }

    List<Finding> missing() {
        return assessment.findings().stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.MISSING)
                .toList();
    }

    /** Where the work stands, if the sheet has pivots on it. */
    Optional<Outlook> outlook() {
        return problem() instanceof Pivoting pivoting && pivoting.keys().contains(Board.PIVOT)
                ? Optional.of(pivoting.outlook(pivoting.trialMarking(lines, Decimals.USUAL)))
                : Optional.empty();
    }
}

package pivotlab.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pivotlab.course.IssuedProblem;
import pivotlab.exercise.Assessment;
import pivotlab.math.Rational;
import pivotlab.syntax.Answers;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;
import pivotlab.syntax.Note;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;

/** Marks one sheet against one student's problems. {@code check} and {@code grade} both come through here. */
public record SheetGrader(String student, List<IssuedProblem> problems, Decimals decimals) {
    public SheetResult grade(Submission submission) {
        if (submission.sheet().isEmpty()) {
            return results(submission.file(), number -> Assessment.forReview(0, submission.fault()), List.of());
        }
        Sheet sheet = submission.sheet().get();
        Map<Integer, List<Line>> sections = new TreeMap<>(sheet.sections());
        List<Line> unplaced = new ArrayList<>();
        if (problems.size() == 1 && sections.isEmpty()) {
            sections.put(1, sheet.preamble());
        } else {
            unplaced.addAll(sheet.preamble());
        }
        List<Note> notes = new ArrayList<>(Assessment.strayNotes(unplaced));
        sections.forEach((number, lines) -> {
            if (number < 1 || number > problems.size()) {
                notes.add(new Note(
                        lines.get(0).number(),
                        "There is no problem " + number + ", so what stands under this heading was not marked."));
                unplaced.addAll(lines);
            }
        });
        return results(submission.file(), number -> assess(number, sections, unplaced), notes);
    }

    /** The result for a student who handed nothing in. */
    SheetResult nothing() {
        return results(
                "", number -> new Assessment(Assessment.Verdict.BLANK, Rational.ZERO, List.of(), List.of()), List.of());
    }

    /** Flags a sheet that says it is for another student or set: its marks are then probably not the student's. */
    public SheetResult grade(Submission submission, String set) {
        SheetResult result = grade(submission);
        Optional<String> otherStudent = submission.statedStudent().filter(stated -> !Senders.mentions(stated, student));
        if (otherStudent.isPresent() && !result.isPerfect()) {
            return result.forReview("The sheet says `student:` " + Unreadable.quote(otherStudent.get())
                    + ", but it was marked on the problems of " + student + ".");
        }
        Optional<String> otherSet =
                submission.sheet().flatMap(Sheet::set).filter(stated -> !Senders.mentions(stated, set));
        if (otherSet.isPresent() && !result.isPerfect()) {
            return result.forReview("The sheet says `set:` " + Unreadable.quote(otherSet.get())
                    + ", but it was marked on the problems of " + set + ".");
        }
        return otherStudent
                .map(stated -> result.withNote("The sheet says `student:` " + Unreadable.quote(stated)
                        + ", but it answers the problems of " + student + "."))
                .orElse(result);
    }

    private Assessment assess(int number, Map<Integer, List<Line>> sections, List<Line> unplaced) {
        IssuedProblem issued = problems.get(number - 1);
        List<Line> lines = sections.getOrDefault(number, List.of());
        try {
            Assessment assessment = Assessment.of(issued.problem(), lines, issued.weights(), decimals);
            if (assessment.verdict() != Assessment.Verdict.BLANK) {
                return assessment;
            }
            return misplaced(issued, number, sections, unplaced)
                    .map(line -> Assessment.forReview(
                            line,
                            "Nothing stands under a heading [" + number + "], but line " + line
                                    + " may start the answer. Put [" + number + "] on a line of its own above it."))
                    .orElse(assessment);
        } catch (RuntimeException | StackOverflowError e) {
            int line = lines.isEmpty() ? 0 : lines.get(0).number();
            return Assessment.forReview(
                    line, "Marking this failed inside Pivotlab (" + e + "). Mark it by hand, and report it.");
        }
    }

    /** Where the answer to a problem that looks blank may be: under no heading, or under another problem's. */
    private Optional<Integer> misplaced(
            IssuedProblem issued, int number, Map<Integer, List<Line>> sections, List<Line> unplaced) {
        if (sections.isEmpty()) {
            return unplaced.stream().findFirst().map(Line::number);
        }
        List<Key> keys = issued.problem().keys();
        List<Entry> candidates = new ArrayList<>(Answers.read(unplaced, keys).entries());
        for (int other = 1; other <= problems.size(); other++) {
            List<Line> lines = sections.getOrDefault(other, List.of());
            List<Key> otherKeys = problems.get(other - 1).problem().keys();
            Answers there = Answers.read(lines, otherKeys);
            candidates.addAll(Answers.read(there.stray(), keys).entries());
            // A missing heading runs two answers together, and the first one's closing entries then stand twice.
            if (other == number - 1 && otherKeys.equals(keys)) {
                keys.stream()
                        .filter(key -> !key.repeated())
                        .flatMap(key -> there.entries().stream()
                                .filter(entry -> entry.key().equals(key))
                                .skip(1))
                        .forEach(candidates::add);
            }
        }
        return candidates.stream().map(Entry::line).min(Comparator.naturalOrder());
    }

    private SheetResult results(String file, IntFunction<Assessment> assess, List<Note> notes) {
        List<ProblemResult> results = IntStream.rangeClosed(1, problems.size())
                .mapToObj(number ->
                        ProblemResult.of(number, problems.get(number - 1).points(), assess.apply(number)))
                .toList();
        return new SheetResult(file, student, results, notes);
    }
}

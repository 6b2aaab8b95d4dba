package pivotlab.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import pivotlab.answer.Entries;
import pivotlab.answer.Guess;
import pivotlab.answer.Slot;
import pivotlab.course.HouseRules;
import pivotlab.course.IssuedProblem;
import pivotlab.exercise.AskedEntries;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.WrittenPart;
import pivotlab.marking.Scheme;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;
import pivotlab.syntax.Note;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.WrittenLines;

/** Marks one sheet against one student's problems. {@code check} and {@code grade} both come through here. */
public record SheetGrader(
        String student, List<IssuedProblem> problems, Decimals decimals, HandMarks handMarks, HouseRules rules) {
    public SheetGrader(String student, List<IssuedProblem> problems, Decimals decimals, HandMarks handMarks) {
        this(student, problems, decimals, handMarks, HouseRules.USUAL);
    }

    /** For a self-check, where no person has marked anything. */
    public SheetGrader(String student, List<IssuedProblem> problems, Decimals decimals) {
        this(student, problems, decimals, HandMarks.NONE);
    }

    public SheetResult grade(Submission submission) {
        if (submission.sheet().isEmpty()) {
            return results(
                    submission.file(),
                    Map.of(),
                    (number, lines) -> Assessment.forReview(0, submission.says()),
                    List.of());
        }
        Sheet sheet = submission.sheet().get();
        Map<Integer, List<Line>> sections = sections(sheet);
        List<Line> unplaced = new ArrayList<>(needsNoHeading(sheet) ? List.of() : sheet.preamble());
        List<Note> notes = new ArrayList<>(Assessment.strayNotes(unplaced));
        sections.forEach((number, lines) -> {
            if (number < 1 || number > problems.size()) {
                notes.add(new Note(lines.get(0).number(), Message.of("sheet.no-such-problem", number)));
                unplaced.addAll(lines);
            }
        });
        return results(
                submission.file(), sections, (number, lines) -> assess(number, lines, sections, unplaced), notes);
    }

    /** The result for a student who handed nothing in. */
    SheetResult nothing() {
        return results(
                "",
                Map.of(),
                (number, lines) -> new Assessment(Assessment.Verdict.BLANK, Rational.ZERO, List.of(), List.of()),
                List.of());
    }

    /** Flags a sheet that says it is for another student or set: its marks are then probably not the student's. */
    public SheetResult grade(Submission submission, String set) {
        SheetResult result = grade(submission);
        Optional<Message> doubt = doubtAboutOwner(submission, set);
        if (doubt.isPresent() && !result.isPerfect()) {
            return result.forReview(doubt.get());
        }
        return otherStudent(submission)
                .map(stated -> result.withNote(Message.of("sheet.other-student", Unreadable.quote(stated), student)))
                .orElse(result);
    }

    Optional<Message> doubtAboutOwner(Submission submission, String set) {
        return otherStudent(submission)
                .map(stated -> doubt("student", stated, student))
                .or(() -> submission
                        .sheet()
                        .flatMap(Sheet::set)
                        .filter(stated -> !Senders.mentions(stated, set))
                        .map(stated -> doubt("set", stated, set)));
    }

    /** The entries that the marker of a problem is given. */
    Entries answersTo(int number, Submission submission) {
        IssuedProblem issued = problems.get(number - 1);
        List<Key> keys = issued.problem().keys();
        List<Line> lines =
                submission.sheet().map(sheet -> sections(sheet).get(number)).orElse(List.of());
        return AskedEntries.in(
                issued.written().isPresent() ? WrittenLines.of(lines, keys).others() : lines,
                issued.problem(),
                decimals);
    }

    private static Message doubt(String field, String stated, String actual) {
        return Message.of("sheet.other-owner", field, Unreadable.quote(stated), actual);
    }

    private Optional<String> otherStudent(Submission submission) {
        return submission.statedStudent().filter(stated -> !Senders.mentions(stated, student));
    }

    private Map<Integer, List<Line>> sections(Sheet sheet) {
        return needsNoHeading(sheet) ? Map.of(1, sheet.preamble()) : sheet.sections();
    }

    private boolean needsNoHeading(Sheet sheet) {
        return problems.size() == 1 && sheet.sections().isEmpty();
    }

    private Assessment assess(int number, List<Line> lines, Map<Integer, List<Line>> sections, List<Line> unplaced) {
        IssuedProblem issued = problems.get(number - 1);
        try {
            Assessment assessment = withUnread(
                    Assessment.of(issued.problem(), lines, new Scheme(issued.weights(), decimals, rules.prices())),
                    sections,
                    unplaced);
            if (assessment.verdict() != Assessment.Verdict.BLANK
                    || sections.getOrDefault(number, List.of()).size() > lines.size()) {
                return assessment;
            }
            return misplaced(issued, number, sections, unplaced)
                    .map(line -> Assessment.forReview(line, Message.of("sheet.heading-missing", number, line)))
                    .orElse(assessment);
        } catch (RuntimeException | StackOverflowError e) {
            int line = lines.isEmpty() ? 0 : lines.get(0).number();
            return Assessment.forReview(line, Message.of("sheet.marking-failed", e));
        }
    }

    /**
     * What a problem lacks may be in a picture above the first heading. If it is blank, any picture may be its answer.
     */
    private static Assessment withUnread(
            Assessment assessment, Map<Integer, List<Line>> sections, List<Line> unplaced) {
        boolean isBlank = assessment.verdict() == Assessment.Verdict.BLANK;
        boolean lacksEntry = assessment.verdict() != Assessment.Verdict.REVIEW
                && assessment.findings().stream().anyMatch(finding -> finding.verdict() == Finding.Verdict.MISSING);
        if (!isBlank && !lacksEntry) {
            return assessment;
        }
        Stream<Line> elsewhere = isBlank ? sections.values().stream().flatMap(List::stream) : Stream.empty();
        return Stream.concat(unplaced.stream(), elsewhere)
                .filter(Line::isUnread)
                .findFirst()
                .map(assessment::withUnread)
                .orElse(assessment);
    }

    /** Where the answer to a problem that looks blank may be: under no heading, or under another problem's. */
    private Optional<Integer> misplaced(
            IssuedProblem issued, int number, Map<Integer, List<Line>> sections, List<Line> unplaced) {
        if (sections.isEmpty()) {
            return unplaced.stream().findFirst().map(Line::number);
        }
        List<Slot<?>> slots = new ArrayList<>(issued.problem().slots());
        issued.written().ifPresent(part -> slots.add(Slot.of(WrittenPart.KEY)));
        List<Entry> candidates = new ArrayList<>(
                Entries.in(unplaced, slots).admitting(any -> true).found());
        for (int other = 1; other <= problems.size(); other++) {
            List<Key> otherKeys = problems.get(other - 1).problem().keys();
            List<Line> lines = sections.getOrDefault(other, List.of());
            Entries there = AskedEntries.in(lines, problems.get(other - 1).problem(), decimals);
            // Words alone, with no key and no number, could be the answer to anything.
            List<Line> stray = there.stray().stream()
                    .filter(line -> line.text().chars().anyMatch(each -> each == ':' || Character.isDigit(each)))
                    .toList();
            Entries own = Entries.in(stray, slots);
            candidates.addAll(own.found());
            own.guesses().stream()
                    .filter(guess -> guess.doubt().isEmpty())
                    .map(Guess::entry)
                    .forEach(candidates::add);
            // A missing heading runs two answers together, and the first one's closing entries then stand twice.
            if (other == number - 1 && otherKeys.equals(issued.problem().keys())) {
                otherKeys.stream()
                        .filter(key -> !key.repeated())
                        .flatMap(key -> there.found().stream()
                                .filter(entry -> entry.key().equals(key))
                                .skip(1))
                        .forEach(candidates::add);
            }
        }
        return candidates.stream().map(Entry::line).min(Comparator.naturalOrder());
    }

    /** The function assesses the lines of a problem that are not its written answer. */
    private SheetResult results(
            String file,
            Map<Integer, List<Line>> sections,
            BiFunction<Integer, List<Line>, Assessment> assess,
            List<Note> notes) {
        List<ProblemResult> results = new ArrayList<>();
        for (IssuedProblem issued : problems) {
            int number = results.size() + 1;
            List<Line> lines = sections.getOrDefault(number, List.of());
            if (issued.written().isPresent()) {
                WrittenLines split = WrittenLines.of(lines, issued.problem().keys());
                WrittenMarking marking =
                        new WrittenMarking(issued, split, handMarks.find(student, number, split.fingerprint()));
                results.add(marking.result(number, assess.apply(number, split.others())));
            } else {
                results.add(ProblemResult.of(number, issued.points(), assess.apply(number, lines), Optional.empty()));
            }
        }
        return new SheetResult(file, student, results, notes);
    }
}

package pivotlab.practice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.ConclusionMarker;
import pivotlab.exercise.pivoting.Outlook;
import pivotlab.render.PracticePages;
import pivotlab.syntax.Key;
import pivotlab.syntax.Note;
import pivotlab.syntax.Passage;

/** Takes a whole answer entry by entry, and after each one tells what is new in the grader's findings. */
final class SheetExercise implements Exercise {
    private static final List<String> CHOICE = List.of(Board.PIVOT.name(), ConclusionMarker.STATUS.name());

    /** A finding to tell; {@code earlier} is whether it is on an entry before the one just typed. */
    private record Verdict(Finding finding, boolean earlier) {}

    private record Marked(List<Verdict> verdicts, List<String> notes, boolean refused, boolean firstMistake) {}

    private record Shown(int line, ModelEntry entry, List<Finding> findings) {}

    private record Work(List<Shown> entries) {}

    private record Finish(boolean solved, int percent, List<Finding> missing) {}

    private record Help(boolean choicesOnly, List<String> keys, List<PracticePages.Group> groups) {}

    private final Drawn drawn;
    private final Screen screen;
    private final Tally tally;
    private final List<PracticePages.Group> groups;
    private final Set<PracticePages.Group> explained = new HashSet<>();
    private final Deque<Attempt> earlier = new ArrayDeque<>();
    private Attempt attempt;
    private Optional<Draft> draft = Optional.empty();

    /** How many offered keys the student has passed over with an empty line. */
    private int passed;

    private boolean toldOfRows;
    private boolean toldOfMistakes;

    SheetExercise(Drawn drawn, Screen screen, Tally tally) {
        this.drawn = drawn;
        this.screen = screen;
        this.tally = tally;
        groups = screen.pages().entries(drawn.spec().type(), drawn.problem());
        attempt = new Attempt(drawn, List.of());
    }

    @Override
    public void begin() {
        screen.show("problem", drawn.statementPage());
    }

    @Override
    public String prompt() {
        if (draft.isPresent()) {
            return " ".repeat(draft.get().key().name().length()) + "> ";
        }
        List<String> keys = asked();
        if (keys.isEmpty()) {
            return "next or quit> ";
        }
        groups.stream()
                .filter(group ->
                        group.keys().contains(keys.get(0)) && !group.help().isEmpty())
                .filter(group -> !explained.contains(group))
                .findFirst()
                .filter(group -> !attempt.has(keys.get(0)))
                .ifPresent(group -> {
                    explained.add(group);
                    screen.write(group.help());
                });
        if (!toldOfRows && spansLines(attempt.key(keys.get(0)))) {
            toldOfRows = true;
            screen.remark("rows", keys.get(0));
        }
        return String.join(" or ", keys) + "> ";
    }

    /** Asking for a pivot or a status together leaves it to the student to see when the method stops. */
    private List<String> asked() {
        Agenda agenda = agenda();
        if (agenda.due().isEmpty()) {
            return List.of();
        }
        List<String> offered = agenda.offered();
        String key = offered.get(passed % offered.size());
        boolean chooses = passed == 0 && CHOICE.contains(key) && offered.containsAll(CHOICE);
        return chooses ? CHOICE : List.of(key);
    }

    @Override
    public void take(String line) {
        if (line.isBlank()) {
            if (draft.isPresent()) {
                finishEntry();
            } else {
                passed++;
                tally.newStep();
            }
            return;
        }
        if (Passage.of(line).isEmpty()) {
            return;
        }
        if (draft.filter(open -> open.isEndedBy(line)).isPresent()) {
            finishEntry();
        }
        draft = draft.map(open -> open.plus(line))
                .or(() -> Draft.named(line, drawn.problem().slots()))
                .or(() -> unnamed(line));
        if (draft.isEmpty()) {
            screen.remark("complete");
        } else if (isWhole(draft.get())) {
            finishEntry();
        }
    }

    /** A bare value belongs to the key of the prompt; of two keys, to the one under which it can be read. */
    private Optional<Draft> unnamed(String line) {
        List<Draft> drafts = asked().stream()
                .map(key ->
                        new Draft(attempt.key(key), List.of(), drawn.problem().slots()).plus(line))
                .toList();
        return drafts.stream()
                .filter(this::isReadable)
                .findFirst()
                .or(() -> drafts.stream().findFirst());
    }

    private boolean isWhole(Draft open) {
        if (open.lines().isEmpty()) {
            return false;
        }
        if (open.key().shape() == Key.Shape.LINE || open.saysNone()) {
            return true;
        }
        // A permutation usually takes one line, but may be the first row of its matrix.
        return !spansLines(open.key())
                && open.lines().size() == 1
                && (open.lines().get(0).matches("\\(.*[2-9].*\\)") || isReadable(open));
    }

    private boolean spansLines(Key key) {
        return key.shape() != Key.Shape.LINE
                && groups.stream().noneMatch(group -> group.help().contains("    " + key.name() + ": "));
    }

    private boolean isReadable(Draft open) {
        return open.entries().stream()
                .findFirst()
                .filter(entry -> !attempt.with(entry).has(attempt.placeFor(entry.key()), Finding.Verdict.UNREADABLE))
                .isPresent();
    }

    @Override
    public void finishEntry() {
        Optional<Draft> done = draft;
        draft = Optional.empty();
        done.ifPresent(open -> {
            open.answers().stray().forEach(line -> screen.remark("stray", line.shown()));
            open.entries().forEach(this::enter);
        });
    }

    private void enter(ModelEntry entry) {
        int place = attempt.placeFor(entry.key());
        Attempt next = attempt.with(entry);
        List<Verdict> verdicts = agenda().awaitsPartner(entry) ? List.of() : news(next, place);
        List<Verdict> unread = verdicts.stream()
                .filter(verdict -> verdict.finding().verdict() == Finding.Verdict.UNREADABLE)
                .toList();
        if (unread.stream().anyMatch(verdict -> !verdict.earlier())) {
            screen.show("marked", new Marked(unread, List.of(), true, false));
            return;
        }
        boolean wrong = false;
        for (Verdict verdict : verdicts) {
            Finding finding = verdict.finding();
            if (finding.verdict() == Finding.Verdict.WRONG) {
                tally.mistake(finding.key(), finding.mistake(), finding.message());
                wrong = true;
            }
        }
        List<String> notes = next.assessment().notes().stream()
                .filter(note -> !attempt.assessment().notes().contains(note))
                .map(Note::message)
                .toList();
        screen.show("marked", new Marked(verdicts, notes, false, wrong && !toldOfMistakes));
        toldOfMistakes |= wrong;
        earlier.push(attempt);
        moveTo(next);
        if (agenda().due().isEmpty()) {
            screen.show(
                    "finish",
                    new Finish(attempt.isSolved(), attempt.assessment().percent(), attempt.missing()));
        }
    }

    private List<Verdict> news(Attempt next, int place) {
        List<Verdict> verdicts = new ArrayList<>();
        for (int k = 0; k < next.entries().size(); k++) {
            for (Finding finding : next.findingsOn(k)) {
                if (k == place || isNews(k, finding)) {
                    verdicts.add(new Verdict(finding, k != place));
                }
            }
        }
        return verdicts;
    }

    /** A later entry can change the verdict on an earlier one, or give it its first. A mistake is told once. */
    private boolean isNews(int place, Finding finding) {
        return !attempt.has(place, finding.verdict());
    }

    private void moveTo(Attempt next) {
        attempt = next;
        passed = 0;
        tally.newStep();
    }

    @Override
    public void hint() {
        Agenda agenda = agenda();
        Optional<Outlook> outlook = attempt.outlook();
        if (agenda.due().isEmpty()) {
            correct();
            return;
        }
        if (outlook.filter(Outlook::astray).isPresent()) {
            screen.remark("astray");
            return;
        }
        List<String> asked = asked();
        String key = draft.map(open -> open.key().name())
                .orElse(asked.size() > 1 ? agenda.due().get(0) : asked.get(0));
        String lack = attempt.missing().stream()
                .filter(finding -> finding.key().equals(key) && !finding.says().is("shared.no-entry"))
                .map(Finding::message)
                .findFirst()
                .orElse("");
        Optional<Hint.Pivots> pivots = outlook.map(found -> Hint.Pivots.of(
                found,
                key,
                drawn.problem()
                        .keys()
                        .contains(Board.stateKey(found.stage().board().notation()))));
        screen.show("hint", Hint.of(tally.nextHint(), drawn, key, lack, agenda.step(key), pivots));
    }

    /** With nothing left to add, the hint is about the first mistake. */
    private void correct() {
        Optional<Finding> wrong = attempt.assessment().findings().stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.WRONG)
                .findFirst();
        if (wrong.isEmpty()) {
            screen.remark("complete");
        } else if (tally.nextHint() == Hint.Level.NUDGE
                || wrong.get().correction().isEmpty()) {
            screen.remark("mend", "`" + wrong.get().key() + "`: " + wrong.get().message());
        } else {
            screen.remark("mend", "`" + wrong.get().key() + "`: " + wrong.get().correction());
        }
    }

    @Override
    public void undo() {
        if (draft.isPresent()) {
            screen.remark("line-undone");
            draft = draft.filter(open -> open.lines().size() > 1).map(Draft::withoutLastLine);
        } else if (earlier.isEmpty()) {
            screen.remark("nothing-to-undo");
        } else {
            Attempt before = earlier.pop();
            int place = 0;
            while (place < before.entries().size()
                    && before.entries().get(place).equals(attempt.entries().get(place))) {
                place++;
            }
            screen.remark(
                    "undone", attempt.keys().get(Math.min(place, attempt.keys().size() - 1)));
            moveTo(before);
        }
    }

    @Override
    public void show() {
        begin();
        screen.show(
                "work",
                new Work(IntStream.range(0, attempt.entries().size())
                        .mapToObj(k ->
                                new Shown(attempt.lineOf(k), attempt.entries().get(k), attempt.findingsOn(k)))
                        .toList()));
    }

    @Override
    public void help() {
        screen.show(
                "help",
                new Help(false, drawn.problem().keys().stream().map(Key::name).toList(), groups));
    }

    @Override
    public Tally.Standing standing() {
        if (attempt.entries().isEmpty()) {
            return Tally.Standing.UNTOUCHED;
        }
        if (attempt.isSolved()) {
            return Tally.Standing.SOLVED;
        }
        return agenda().due().isEmpty() ? Tally.Standing.FINISHED : Tally.Standing.UNFINISHED;
    }

    private Agenda agenda() {
        return new Agenda(attempt, groups);
    }
}

package pivotlab.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Finding;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.pivoting.Board;
import pivotlab.exercise.pivoting.ConclusionMarker;
import pivotlab.exercise.pivoting.Outlook;
import pivotlab.render.PracticePages;
import pivotlab.syntax.Key;

/** Works out which entries to ask for, from what the marker finds missing and the order of the blank sheet. */
record Agenda(Attempt attempt, List<PracticePages.Group> groups) {
    private static final List<String> CONCLUSIONS =
            ConclusionMarker.keysAfter().stream().map(Key::name).toList();

    /** The keys that are still wanted, the likeliest first. There are none when the answer is complete. */
    List<String> due() {
        if (attempt.isSolved()) {
            return List.of();
        }
        return attempt.outlook().map(this::alongPivots).orElseGet(this::alongSheet).stream()
                .distinct()
                .toList();
    }

    /** Every key that could be given now, for a student who does not want the one that is offered. */
    List<String> offered() {
        Stream<String> others = order().stream().filter(key -> isRepeated(key) || !attempt.has(key));
        return Stream.concat(due().stream(), others).distinct().toList();
    }

    /** An entry under a key that the marker would accept next, if the worked solution leads to one. */
    Optional<ModelEntry> step(String key) {
        Optional<Outlook> outlook = attempt.outlook();
        List<ModelEntry> model = attempt.problem().modelAnswer();
        if (outlook.isPresent()) {
            return Stream.concat(
                            outlook.get().ahead().stream(), model.stream().filter(entry -> !isRepeated(entry.key())))
                    .filter(entry -> entry.key().equals(key))
                    .findFirst();
        }
        // Steps that the student has already taken are tried last.
        long taken = attempt.keys().stream().filter(key::equals).count();
        List<Integer> places = new ArrayList<>(IntStream.range(0, model.size())
                .filter(k -> model.get(k).key().equals(key))
                .boxed()
                .toList());
        Collections.rotate(places, (int) -taken);
        return places.stream()
                .filter(place -> fits(model, place))
                .map(model::get)
                .findFirst();
    }

    /** Whether all that keeps a new entry from being read is that the other half of its step is still to come. */
    boolean awaitsPartner(ModelEntry entry) {
        int place = attempt.placeFor(entry.key());
        Attempt alone = attempt.with(entry);
        return alone.has(place, Finding.Verdict.UNREADABLE)
                && attempt.problem().modelAnswer().stream()
                        .filter(other -> partnerOf(entry.key()).equals(Optional.of(other.key())))
                        .anyMatch(other -> !alone.with(other).has(place, Finding.Verdict.UNREADABLE));
    }

    /** The first half of a pair is judged only with its second half, and a repeat gains nothing. */
    private boolean fits(List<ModelEntry> model, int place) {
        ModelEntry entry = model.get(place);
        Attempt trial = attempt.with(entry);
        if (place + 1 < model.size()
                && partnerOf(entry.key())
                        .equals(Optional.of(model.get(place + 1).key()))) {
            trial = trial.with(model.get(place + 1));
        }
        int at = attempt.placeFor(entry.key());
        Attempt marked = trial;
        boolean refused = IntStream.range(
                        at, isRepeated(entry.key()) ? marked.entries().size() : at + 1)
                .anyMatch(k -> marked.has(k, Finding.Verdict.WRONG) || marked.has(k, Finding.Verdict.UNREADABLE));
        boolean spoilsLast =
                at > 0 && marked.has(at - 1, Finding.Verdict.WRONG) && !attempt.has(at - 1, Finding.Verdict.WRONG);
        boolean isRepeat = notesOnEntries(marked) > notesOnEntries(attempt);
        return !refused && !spoilsLast && !isRepeat;
    }

    private List<String> alongPivots(Outlook outlook) {
        List<String> conclusions =
                missing(attempt).filter(CONCLUSIONS::contains).toList();
        String next = outlook.ahead().stream().map(ModelEntry::key).findFirst().orElse(Board.PIVOT.name());
        boolean concluding =
                CONCLUSIONS.contains(next) || (outlook.astray() && attempt.has(ConclusionMarker.STATUS.name()));
        return concluding
                ? conclusions
                : Stream.concat(Stream.of(next), conclusions.stream()).toList();
    }

    private List<String> alongSheet() {
        if (attempt.entries().isEmpty()) {
            return List.of(order().get(0));
        }
        List<String> due = new ArrayList<>();
        partnerOf(attempt.keys().get(attempt.keys().size() - 1)).ifPresent(due::add);
        if (needsMoreSteps()) {
            order().stream().filter(this::isRepeated).findFirst().ifPresent(due::add);
        }
        missing(attempt).forEach(due::add);
        return due;
    }

    /** Some markers see that the steps stop short only once the conclusions are there, so those are supplied. */
    private boolean needsMoreSteps() {
        List<ModelEntry> model = attempt.problem().modelAnswer();
        List<String> steps =
                model.stream().map(ModelEntry::key).filter(this::isRepeated).toList();
        if (steps.isEmpty() || !attempt.has(steps.get(0))) {
            return false;
        }
        // After a wrong step a marker may not say what is left, and there is no conclusion to show that the work ends.
        if (steps.size() == model.size()
                && Set.copyOf(steps).size() < steps.size()
                && attempt.entries().size() < steps.size()
                && hasMistake(attempt)) {
            return true;
        }
        Attempt trial = attempt;
        for (ModelEntry entry : model) {
            if (!isRepeated(entry.key()) && !attempt.has(entry.key())) {
                trial = trial.with(entry);
            }
        }
        return !trial.isSolved() && (!hasMistake(trial) || missing(trial).anyMatch(this::isRepeated));
    }

    private static boolean hasMistake(Attempt sheet) {
        return sheet.assessment().findings().stream().anyMatch(finding -> finding.verdict() == Finding.Verdict.WRONG);
    }

    /** The key that follows this one within a step. */
    private Optional<String> partnerOf(String key) {
        return groups.stream()
                .map(PracticePages.Group::keys)
                .filter(keys -> keys.contains(key) && keys.stream().allMatch(this::isRepeated))
                .flatMap(keys -> keys.stream().skip(keys.indexOf(key) + 1L))
                .findFirst();
    }

    /** A gap among the earlier steps cannot be filled by a further one, so it is not asked for. */
    private Stream<String> missing(Attempt sheet) {
        int last = sheet.entries().isEmpty() ? 0 : sheet.lineOf(sheet.entries().size() - 1);
        List<String> keys = sheet.missing().stream()
                .filter(finding ->
                        !isRepeated(finding.key()) || finding.line() == Attempt.HEADING || finding.line() >= last)
                .map(Finding::key)
                .filter(key -> isRepeated(key) || !sheet.has(key))
                .toList();
        return order().stream().filter(keys::contains);
    }

    private List<String> order() {
        List<String> known = attempt.problem().keys().stream().map(Key::name).toList();
        return Stream.concat(groups.stream().flatMap(group -> group.keys().stream()), known.stream())
                .filter(known::contains)
                .distinct()
                .toList();
    }

    private boolean isRepeated(String key) {
        return attempt.problem().keys().stream().anyMatch(each -> each.name().equals(key) && each.repeated());
    }

    private static long notesOnEntries(Attempt marked) {
        return marked.assessment().notes().stream()
                .filter(note -> !note.says().is("shared.limited"))
                .count();
    }
}

package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.answer.Route;
import pivotlab.answer.Shapes;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.Pairs;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Numeral;

/** Marks the paths as the work, and the value and the cut as the conclusions. */
final class AugmentMarker {
    static final Mistake STOPPED_EARLY = new Mistake("stopped-early");
    static final Mistake MISSED_BACKWARD_ARC = new Mistake("missed-backward-arc");
    static final Mistake START_LEFT_OUT = new Mistake("start-left-out");

    /** A step as it stands on the sheet; {@code inDoubt} if some step before it could not be read. */
    private record Written(Entry path, Optional<Entry> amount, Ledger.Move move, boolean inDoubt) {}

    private final NamedFlow start;
    private final Marking marking;
    private final Flow maximum;
    private final Ledger ledger;
    /** What the faults cost, in steps. */
    private Rational lost = Rational.ZERO;

    private boolean hasGap;

    AugmentMarker(NamedFlow start, Marking marking) {
        this.start = start;
        this.marking = marking;
        maximum = start.flow().maximised();
        ledger = new Ledger(start, marking.decimals());
    }

    Marks mark() {
        markSteps(readSteps());
        Rational needed = maximum.value().subtract(start.flow().value());
        Rational shortfall = maximum.value().subtract(ledger.sound().value()).divide(needed);
        Rational steps = Rational.of(Math.max(2, start.flow().augmentations().size()));
        // A fault often is the cause of the shortfall, so only the larger of the two costs.
        Rational work = Rational.ONE.subtract(shortfall.max(lost.divide(steps))).max(Rational.ZERO);
        boolean near = !work.isLessThan(Rational.HALF);
        boolean unfinished = !hasGap
                && !ledger.hasLostStep()
                && !shortfall.isZero()
                && !ledger.own().isMaximum();
        // Overlooking backward arcs explains the stop, however much flow it leaves unsent.
        near |= unfinished
                && lost.isZero()
                && !ledger.own().equals(start.flow())
                && !ledger.own().reachedForward().contains(start.network().sink());
        Rational value = markValue(unfinished, near);
        return new Marks(work, Marks.mean(List.of(value, markCut(unfinished, near))));
    }

    private Rational markCut(boolean unfinished, boolean near) {
        // Someone who has overlooked backward arcs in the paths overlooks them in the cut too.
        Set<Integer> labelled =
                unfinished ? ledger.own().reachedForward() : ledger.own().reached();
        CutJudge judge = new CutJudge(start, ledger.sound().isMaximum() ? ledger.sound() : maximum);
        return judge.proof(near ? List.of(labelled) : List.of())
                .marker()
                .apply(marking)
                .map(Judgement::credit)
                .orElse(Rational.ZERO);
    }

    private List<Written> readSteps() {
        List<Written> steps = new ArrayList<>();
        for (Pairs.Pair pair : pairs()) {
            if (pair.first().isEmpty() && sendsNothing(pair.second().orElseThrow())) {
                marking.note(pair.line(), "This step sends nothing, so it was not marked.");
            } else if (pair.first().isEmpty()) {
                marking.missing(
                        AugmentProblem.PATH, pair.line(), Optional.empty(), "This amount has no `path:` before it.");
                lost = lost.add(Rational.HALF);
                hasGap = true;
            } else {
                readStep(pair.first().get(), pair.second()).ifPresent(steps::add);
            }
        }
        return steps;
    }

    private static boolean sendsNothing(Entry amount) {
        return Shapes.number()
                .peek(amount)
                .filter(sent -> sent.value().isZero())
                .isPresent();
    }

    /** With as many amounts as paths, they belong together in order, however they are interleaved. */
    private List<Pairs.Pair> pairs() {
        List<Entry> paths = marking.entries(AugmentProblem.PATH);
        List<Entry> amounts = marking.entries(AugmentProblem.AMOUNT);
        if (paths.size() != amounts.size()) {
            return Pairs.inOrder(marking, AugmentProblem.PATH, AugmentProblem.AMOUNT);
        }
        return IntStream.range(0, paths.size())
                .mapToObj(i -> new Pairs.Pair(Optional.of(paths.get(i)), Optional.of(amounts.get(i))))
                .toList();
    }

    /** A path may have its amount in brackets after it, as in "1-2-5-7 (2)". */
    private Optional<Written> readStep(Entry pathEntry, Optional<Entry> amountEntry) {
        Optional<Answer<Route>> path = marking.read(pathEntry, start.route());
        Optional<Numeral> amount = amountEntry
                .flatMap(entry -> marking.read(entry, Shapes.number()))
                .map(Answer::value);
        if (path.isEmpty() || amount.isPresent() != amountEntry.isPresent()) {
            hasGap = true;
            return Optional.empty();
        }
        Optional<Numeral> beside = path.get().value().amount();
        if (beside.isPresent() && amount.isPresent() && !beside.equals(amount)) {
            marking.unreadable(
                    pathEntry, "The number in brackets is not this path's `amount:`. Keep only one of them.");
            hasGap = true;
            return Optional.empty();
        }
        Optional<Numeral> sent = amount.or(() -> beside);
        if (sent.isPresent() && sent.get().value().isZero()) {
            marking.note(pathEntry.line(), "This path sends nothing, so it was not marked.");
            return Optional.empty();
        }
        return Optional.of(new Written(
                pathEntry,
                amountEntry.or(() ->
                        beside.map(any -> new Entry(AugmentProblem.AMOUNT, pathEntry.line(), pathEntry.passage()))),
                new Ledger.Move(path.get().value().nodes(), sent),
                hasGap));
    }

    private void markSteps(List<Written> steps) {
        List<Ledger.Move> written = steps.stream().map(Written::move).toList();
        Optional<Miscopy> miscopy = hasGap ? Optional.empty() : Miscopy.find(start, marking.decimals(), written);
        List<Ledger.Move> moves = miscopy.map(found -> found.mend(written)).orElse(written);
        for (int i = 0; i < steps.size(); i++) {
            Written step = steps.get(i);
            Ledger.Outcome outcome = ledger.take(moves.get(i));
            if (miscopy.isPresent() && miscopy.get().step() == i) {
                record(step.path(), miscopied(step.move().path(), miscopy.get().meant()));
            } else if (step.inDoubt() && outcome.isWrong()) {
                marking.note(
                        step.path().line(),
                        "This step was not marked, since it may depend on "
                                + "an earlier one that is incomplete or unreadable.");
                lost = lost.add(Rational.HALF);
            } else {
                record(step, outcome);
            }
        }
    }

    private Judgement miscopied(List<Integer> written, List<Integer> meant) {
        String fault = new PathJudge(start)
                .broken(written)
                .map(Judgement::message)
                .orElse("This path does not fit your amounts.");
        return Judgement.slip(Mistake.MISCOPIED, fault + " With one node put right, all of your work holds.")
                .withCorrection("You seem to mean " + start.written(meant) + ".");
    }

    private void record(Written step, Ledger.Outcome outcome) {
        record(step.path(), outcome.path());
        if (step.amount().isPresent()) {
            outcome.amount().ifPresent(judgement -> record(step.amount().get(), judgement));
        } else if (!outcome.path().isWrong()) {
            marking.missing(
                    AugmentProblem.AMOUNT,
                    step.path().line(),
                    Optional.empty(),
                    "This path has no `amount:`. It was taken to be filled.");
            lost = lost.add(Rational.HALF);
        }
    }

    private void record(Entry entry, Judgement judgement) {
        lost = lost.add(Rational.ONE.subtract(marking.record(entry, judgement).credit()));
    }

    private Rational markValue(boolean unfinished, boolean near) {
        Rational own = ledger.own().value();
        String correction = "It should be " + maximum.value() + ".";
        if (unfinished) {
            Judgement stop = stoppedEarly(near).withCorrection(correction);
            if (!own.equals(maximum.value()) && !ledger.own().equals(start.flow()) && valueIs(own)) {
                return recordValue(stop);
            }
            marking.missing(AugmentProblem.PATH, stop.mistake(), stop.message());
        }
        if (start.flow().value().signum() > 0
                && !valueIs(maximum.value())
                && valueIs(maximum.value().subtract(start.flow().value()))) {
            return recordValue(Judgement.slip(
                            START_LEFT_OUT,
                            "This is what your paths add. The value also counts the flow that was there at the start.")
                    .withCorrection(correction));
        }
        boolean carried = near && !unfinished && ledger.own().isMaximum();
        return marking.number(
                AugmentProblem.VALUE, "The maximum value", maximum.value(), carried ? List.of(own) : List.of());
    }

    private Judgement stoppedEarly(boolean near) {
        if (!marking.has(AugmentProblem.PATH)) {
            return Judgement.wrong(Mistake.UNSUPPORTED, "There is no `path:` entry. Show how the flow is built up.");
        }
        boolean forward = ledger.own().reachedForward().contains(start.network().sink());
        Mistake mistake = forward ? STOPPED_EARLY : MISSED_BACKWARD_ARC;
        String message = "Your flow is not yet a maximum: there is another augmenting path."
                + (forward ? "" : " A path may also go backward along an arc that carries flow.");
        return Judgement.fault(near, mistake, message);
    }

    private boolean valueIs(Rational number) {
        return marking.has(AugmentProblem.VALUE)
                && marking.entries(AugmentProblem.VALUE).stream()
                        .allMatch(entry -> Shapes.number()
                                .peek(entry)
                                .filter(typed -> marking.decimals().accepts(typed, number))
                                .isPresent());
    }

    private Rational recordValue(Judgement judgement) {
        return marking.record(marking.entries(AugmentProblem.VALUE).get(0), judgement)
                .credit();
    }
}

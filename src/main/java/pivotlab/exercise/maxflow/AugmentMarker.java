package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Price;
import pivotlab.marking.Steps;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.network.Flow;

/** Marks the paths as the work, and the value and the cut as the conclusions. */
final class AugmentMarker {
    static final Mistake STOPPED_EARLY = new Mistake("stopped-early");
    static final Mistake MISSED_BACKWARD_ARC = new Mistake("missed-backward-arc");
    static final Mistake START_LEFT_OUT = new Mistake("start-left-out");

    /** What a step earned, and whether it could have sent more. */
    private record Earned(Rational credit, boolean leavesRoom) {}

    private final NamedFlow start;
    private final Marking marking;
    private final StepReader reader;
    private final List<Step> steps;
    private FlowSoFar soFar;
    private boolean hasLostStep;

    AugmentMarker(NamedFlow start, Marking marking) {
        this.start = start;
        this.marking = marking;
        reader = new StepReader(start, marking);
        steps = reader.read();
        soFar = FlowSoFar.before(steps, start, marking);
    }

    Marks mark() {
        FlowSoFar empty = FlowSoFar.before(steps, new NamedFlow(start.names(), Flow.zero(start.network())), marking);
        boolean ignoresStart = empty.isCompletedBy(steps) && !soFar.isCompletedBy(steps);
        Checked<Flow> flow = ignoresStart ? markStepsFrom(empty) : markSteps();
        Flow maximum = soFar.sound().maximised();
        return Checked.marks(List.of(flow), List.of(markValue(flow, maximum.value()), markCut(flow, maximum)));
    }

    private Checked<Flow> markStepsFrom(FlowSoFar empty) {
        soFar = empty;
        for (Step step : steps) {
            marking.check()
                    .exact(Optional.of(step.path()))
                    .wrongMethod(Fault.of(START_LEFT_OUT, "max-flow.start-ignored"), step.nodes())
                    .mark();
            soFar = soFar.after(step);
        }
        return Checked.ofJob(marking.price(Price.WRONG_METHOD), soFar.own(), true);
    }

    private Checked<Flow> markSteps() {
        Optional<Miscopy> miscopy = reader.hasGap() ? Optional.empty() : Miscopy.find(soFar, steps);
        List<Earned> earned = new ArrayList<>();
        for (Step written : steps) {
            Optional<Miscopy> here = miscopy.filter(found -> found.step() == earned.size());
            Step step = here.map(found -> written.along(found.meant())).orElse(written);
            Rational credit = here.map(found -> found.judgement(start, written.nodes()))
                    .map(slip -> marking.record(written.path().entry(), slip).credit())
                    .orElseGet(() -> markStep(step));
            earned.add(new Earned(credit, soFar.leavesRoom(step)));
            hasLostStep |= soFar.loses(step);
            soFar = soFar.after(step);
        }
        // Short of the maximum, only a filled path is progress, so that sending one unit at a time gains nothing.
        List<Rational> credits = earned.stream()
                .filter(step -> end() == Steps.End.REACHED || !step.leavesRoom())
                .map(Earned::credit)
                .collect(Collectors.toCollection(ArrayList::new));
        if (reader.hasGap() && end() == Steps.End.REACHED) {
            // The other paths fill the network, so the step that is incomplete is one too many.
            credits.add(marking.price(Price.SLIP));
        }
        Rational share = Steps.share(credits, start.flow().augmentations().size(), end());
        long faults = earned.stream()
                .filter(step -> !step.credit().equals(Rational.ONE))
                .count();
        boolean isCutShort = faults <= 1 && share.signum() > 0 && !hasForwardPath();
        return Checked.ofJob(share, soFar.own(), Checked.isMostlyRight(share) || isCutShort);
    }

    private Rational markStep(Step step) {
        int line = step.path().entry().line();
        if (step.inDoubt() && soFar.isWrong(step)) {
            marking.note(line, Message.of("max-flow.step-in-doubt"));
            return marking.price(Price.SLIP);
        }
        if (!soFar.checkPath(step).mark().isSound()) {
            return Rational.ZERO;
        }
        if (step.amount().isEmpty()) {
            marking.missing(AugmentProblem.AMOUNT, line, Optional.empty(), Message.of("max-flow.no-amount"));
            return marking.price(Price.SLIP);
        }
        return soFar.checkAmount(step).mark().credit();
    }

    private Steps.End end() {
        if (soFar.sound().isMaximum()) {
            return Steps.End.REACHED;
        }
        return soFar.own().isMaximum() ? Steps.End.BY_OWN_WORK : Steps.End.NOT_REACHED;
    }

    private boolean hasForwardPath() {
        return soFar.own().reachedForward().contains(start.network().sink());
    }

    /** Giving an unfinished flow's value as the maximum is the mistake of stopping, and is found there. */
    private Checked<Rational> markValue(Checked<Flow> flow, Rational maximum) {
        Rational before = start.flow().value();
        Rational own = soFar.own().value();
        boolean hasStopped = end() == Steps.End.NOT_REACHED && !reader.hasGap() && !hasLostStep;
        Fault stop = stop();
        Check<Rational> check = marking.check()
                .number(Slot.number(AugmentProblem.VALUE))
                .is(maximum)
                .restsOn(flow)
                .slipIf(stop, value -> hasStopped && flow.isEvidence() && value.equals(own))
                .slipBy(Fault.of(START_LEFT_OUT, "max-flow.start-left-out"), value -> value.subtract(before))
                .explain(value -> hasStopped && !steps.isEmpty() && value.equals(own)
                        ? stop
                        : Fault.of(Mistake.ARITHMETIC, "max-flow.value-hint"));
        if (!hasStopped) {
            check.followsFrom(flow, Flow::value);
        }
        Checked<Rational> value = check.mark();
        if (hasStopped && !value.shows(stop.mistake())) {
            marking.missing(AugmentProblem.PATH, Optional.of(stop.mistake()), stop.message());
        }
        return value;
    }

    private Fault stop() {
        if (!marking.has(AugmentProblem.PATH)) {
            return Fault.of(Mistake.UNSUPPORTED, "max-flow.no-paths");
        }
        return hasForwardPath()
                ? Fault.of(STOPPED_EARLY, "max-flow.path-left")
                : Fault.of(MISSED_BACKWARD_ARC, "max-flow.backward-path-left");
    }

    /** Someone who has overlooked backward arcs in the paths overlooks them in the cut too. */
    private Checked<Cuts.Cut> markCut(Checked<Flow> flow, Flow maximum) {
        Cuts cuts = new Cuts(start);
        return cuts.check(marking, maximum)
                .fits(
                        flow,
                        (own, cut) -> own.isMaximum()
                                ? cuts.isAround(own.reached(), cut) || cuts.hasCapacity(cut, own.value())
                                : cuts.isAround(own.reachedForward(), cut))
                .mark();
    }
}

package pivotlab.exercise.maxflow;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Fault;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.network.Edge;
import pivotlab.network.Flow;
import pivotlab.syntax.Decimals;

/**
 * Where a student's paths have led so far, and the checks of the next one. A step may fit either of two flows, since a
 * wrong amount may have been carried forward or only written down wrongly.
 *
 * @param mayBeTotals whether an amount may be the total so far; not if the student's value is the sum of the amounts
 * @param own the student's flow, with its near misses
 * @param sound the flow that gets only as much of each amount as there is room for
 */
record FlowSoFar(NamedFlow start, Marking marking, boolean mayBeTotals, Flow own, Flow sound) {
    static final Mistake OVER_CAPACITY = new Mistake("over-capacity");
    static final Mistake RUNNING_TOTAL = new Mistake("running-total");

    static FlowSoFar before(List<Step> steps, NamedFlow start, Marking marking) {
        Rational sum = steps.stream()
                .flatMap(step -> step.amount().stream())
                .map(amount -> amount.value().value())
                .reduce(start.flow().value(), Rational::add);
        boolean isAddedUp = marking.peek(Slot.number(AugmentProblem.VALUE))
                .filter(value -> value.value().equals(sum))
                .isPresent();
        return new FlowSoFar(start, marking, !isAddedUp, start.flow(), start.flow());
    }

    /** Whether the step's path augments either flow. Only then is its amount judged. */
    boolean isOpen(Step step) {
        return new Paths(start).augments(sound, step.nodes()) || new Paths(start).augments(own, step.nodes());
    }

    boolean isWrong(Step step) {
        return !isOpen(step)
                || (step.amount().isPresent() && !checkAmount(step).judge().isSound());
    }

    /** Whether the steps are all right, and end at a maximum. */
    boolean isCompletedBy(List<Step> steps) {
        FlowSoFar soFar = this;
        for (Step step : steps) {
            if (soFar.isWrong(step)) {
                return false;
            }
            soFar = soFar.after(step);
        }
        return soFar.sound.isMaximum();
    }

    /** Whether the step is too far off to enter either flow. */
    boolean loses(Step step) {
        return !isOpen(step) && !overlooksOneArc(step);
    }

    /** Whether it sends less than it could, and so is only part of a step. */
    boolean leavesRoom(Step step) {
        return isOpen(step)
                && Stream.of(own, sound)
                        .map(flow -> flow.bottleneck(step.nodes()))
                        .filter(room -> room.signum() > 0)
                        .allMatch(sent(step)::isLessThan);
    }

    FlowSoFar after(Step step) {
        if (loses(step)) {
            return this;
        }
        List<Integer> path = step.nodes();
        Rational sent = isOpen(step) ? sent(step) : written(step);
        return new FlowSoFar(
                start, marking, mayBeTotals, own.push(path, sent), sound.push(path, sent.min(sound.bottleneck(path))));
    }

    Check<List<Integer>> checkPath(Step step) {
        Paths paths = new Paths(start);
        return marking.check()
                .exact(Optional.of(step.path()))
                .validIf(path -> paths.augments(sound, path))
                .carriedIf(path -> paths.augments(own, path))
                .explain(path -> paths.explain(own, path))
                .praise(Message.of("max-flow.augmenting-path"));
    }

    Check<Rational> checkAmount(Step step) {
        List<Integer> path = step.nodes();
        Rational room = room(step);
        Check<Rational> check = marking.check()
                .number(step.amount())
                .validIf(amount -> fits(step, amount, sound))
                .carriedIf(amount -> fits(step, amount, own))
                .suchAs(room)
                .miswritten(Fault.of(Mistake.SIGN, "max-flow.negative-amount"), Rational::negate);
        if (sound.bottleneck(path).signum() > 0) {
            check.suchAs(sound.bottleneck(path));
        }
        if (mayBeTotals) {
            Fault totals = Fault.of(RUNNING_TOTAL, "max-flow.running-total");
            check.miswritten(totals, own.value()::add)
                    .miswritten(totals, own.value().subtract(start.flow().value())::add);
        }
        // An amount is a near miss if it could have been read off some arc of the path, or is too large by one.
        Rational plausible = Collections.max(flowFor(step).rooms(path)).max(room.add(Rational.ONE));
        return check.wrongMethod(Fault.of(OVER_CAPACITY, "max-flow.flow-forgotten"), leastCapacity(path))
                .nearIf(amount -> amount.signum() > 0 && !plausible.isLessThan(amount))
                .explain(amount -> explain(step, amount))
                .praise(Message.of("max-flow.amount-fits"))
                .correction(Message.of("max-flow.room", room));
    }

    /** An amount need not fill its path, but a rounding of the room is meant to. */
    private boolean fits(Step step, Rational amount, Flow flow) {
        Rational room = flow.bottleneck(step.nodes());
        boolean isRounding = !room.hasDenominatorAtMost(2)
                && step.amount()
                        .filter(typed -> Decimals.isRough(typed.value(), room))
                        .isPresent();
        return amount.signum() > 0 && (amount.equals(room) || (amount.isLessThan(room) && !isRounding));
    }

    private Fault explain(Step step, Rational amount) {
        if (amount.signum() < 0) {
            return Fault.of(Mistake.SIGN, "max-flow.negative-amount");
        }
        int tightest = flowFor(step).rooms(step.nodes()).indexOf(room(step));
        int from = step.nodes().get(tightest);
        int to = step.nodes().get(tightest + 1);
        return start.network().hasArc(from, to)
                ? Fault.of(OVER_CAPACITY, "max-flow.no-room", start.names().arc(from, to), amount)
                : Fault.of(
                        OVER_CAPACITY,
                        "max-flow.too-little-to-undo",
                        start.names().arc(to, from),
                        amount);
    }

    /** An amount that is left out, or far off, is taken to fill the path. */
    private Rational sent(Step step) {
        return checkAmount(step).judge().ownOr(room(step));
    }

    private Rational written(Step step) {
        return step.amount()
                .map(typed -> marking.decimals().simplest(typed.value()))
                .orElse(Rational.ZERO);
    }

    /** Such a path adds nothing, but later work may go on from it. */
    private boolean overlooksOneArc(Step step) {
        if (!new Paths(start).isPath(step.nodes())) {
            return false;
        }
        List<Rational> rooms = own.rooms(step.nodes());
        return rooms.size() > 1
                && rooms.stream().filter(room -> room.isLessThan(written(step))).count() == 1;
    }

    private Flow flowFor(Step step) {
        return own.bottleneck(step.nodes()).isZero() ? sound : own;
    }

    private Rational room(Step step) {
        return flowFor(step).bottleneck(step.nodes());
    }

    /** The amount of someone who forgets the flow that is already there. */
    private Rational leastCapacity(List<Integer> path) {
        Flow empty = Flow.zero(start.network());
        return Edge.along(path).stream()
                .map(step -> empty.spare(step.low(), step.high()).max(empty.spare(step.high(), step.low())))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}

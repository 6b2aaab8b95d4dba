package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Tally;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.network.Flow;

/** A student's labelling, round by round, and the check of each round against the truth and against their own. */
final class Labels {
    static final Mistake MISSED_NODE = new Mistake("missed-node");
    static final Mistake NOT_REACHED = new Mistake("not-reached");

    private final NamedFlow start;
    private final Flow flow;
    private final List<Set<Integer>> truth;
    private final boolean isCopied;

    /** What each of the student's rounds adds, from the source's on. */
    private final List<Set<Integer>> own = new ArrayList<>();

    /** The nodes that were labelled although no step with room reached them. */
    private final Set<Integer> strays = new HashSet<>();

    private final List<Checked<Set<Integer>>> judged = new ArrayList<>();

    /** The nodes that some round left out. Later ones may do the same. */
    private final Set<Integer> missed = new HashSet<>();

    private boolean overlooksBackwardArcs;

    /** @param isCopied whether the rounds were read off the figure or counted off, with no regard to the flow */
    Labels(NamedFlow start, boolean isCopied) {
        this.start = start;
        this.isCopied = isCopied;
        flow = start.flow();
        truth = flow.allRounds();
        own.add(truth.get(0));
    }

    Set<Integer> labelled() {
        return Flow.union(own);
    }

    /** Once copied rounds have gone wrong, a right one is luck. */
    List<Rational> credits() {
        return judged.stream()
                .takeWhile(round -> !isCopied || round.isRight())
                .map(Checked::credit)
                .toList();
    }

    long faults() {
        return judged.stream().filter(round -> !round.isSound()).count();
    }

    /** Whether every round was right or a near miss. */
    boolean areNear() {
        return judged.stream().allMatch(Checked::isEvidence);
    }

    /** Whether no round is lacking, given the faults that have been found already. */
    boolean areFinished() {
        Set<Integer> labelled = labelled();
        if (labelled.contains(start.network().sink()) || flow.beyond(labelled).isEmpty()) {
            return true;
        }
        return missed.isEmpty()
                ? own.size() >= flow.rounds().size()
                : stillDue().isEmpty();
    }

    /** Whether each step of a path has room, or is one by which the student passed a label. */
    boolean leadAlong(List<Integer> path) {
        return labelled().containsAll(path)
                && IntStream.range(1, path.size())
                        .allMatch(i -> strays.contains(path.get(i))
                                || flow.room(path.get(i - 1), path.get(i)).signum() > 0);
    }

    /** Takes the next round, and returns its check, which is still to be marked. */
    Check<Set<Integer>> take(Marking marking, Answer<Set<Integer>> round) {
        Set<Integer> nodes = round.value();
        if (faults() > 0 && !isTrueRound(nodes, own.size()) && !follows(nodes)) {
            goBackToTheTruth(nodes);
        }
        Check<Set<Integer>> check = marking.check().exact(Optional.of(round));
        Set<Integer> added = without(nodes, labelled());
        boolean isTrue = isTrueRound(nodes, own.size());
        if (added.isEmpty() && !isTrue) {
            return check.is(nodes)
                    .praise(own.size() == 1 ? Message.of("max-flow.source-round") : Message.of("max-flow.empty-round"));
        }
        Set<Integer> due = flow.beyond(labelled());
        boolean follows = areNear() && follows(nodes);
        boolean isHopeless = isCopied || !areNear();
        boolean isOnlyForward = added.equals(flow.aheadOf(labelled()));
        Fault fault = explain(nodes, added, due);
        check.validIf(any -> isTrue)
                .carriedIf(any -> follows)
                .trivialIf(any -> isHopeless)
                .slipIf(
                        Fault.of(
                                AugmentMarker.MISSED_BACKWARD_ARC,
                                "max-flow.backward-node-missed",
                                start.names().set(nodes)),
                        any -> isOnlyForward)
                .tallied(any -> Tally.of(due, added))
                .explain(any -> fault)
                .correction(
                        own.size() < truth.size()
                                ? Message.of(
                                        "max-flow.round-labels",
                                        own.size(),
                                        start.names().set(truth.get(own.size())))
                                : Message.of("max-flow.no-such-round", own.size()));
        judged.add(check.judge());
        if (!isTrue) {
            missed.addAll(without(due, added));
            overlooksBackwardArcs |= isOnlyForward && !added.equals(due);
            strays.addAll(without(added, due));
        }
        own.add(added);
        return check;
    }

    /** A faulty round may have been one too many or have left one out, and true rounds after it still count. */
    private void goBackToTheTruth(Set<Integer> nodes) {
        for (int round : List.of(own.size() - 1, own.size() + 1)) {
            if (!labelled().containsAll(nodes) && isTrueRound(nodes, round)) {
                own.clear();
                own.addAll(truth.subList(0, round));
                return;
            }
        }
    }

    /** A round may list its new nodes alone, or earlier ones with them. */
    private boolean isTrueRound(Set<Integer> nodes, int round) {
        return round < truth.size() && fits(without(nodes, Flow.union(truth.subList(0, round))), truth.get(round));
    }

    private boolean follows(Set<Integer> nodes) {
        Set<Integer> added = without(nodes, labelled());
        Set<Integer> due = flow.beyond(labelled());
        return areNear()
                && !added.isEmpty()
                && due.containsAll(added)
                && (fits(added, due) || added.containsAll(stillDue()));
    }

    /** The next round of someone who keeps to the mistakes that have been paid for. */
    private Set<Integer> stillDue() {
        return without(overlooksBackwardArcs ? flow.aheadOf(labelled()) : flow.beyond(labelled()), missed);
    }

    /** The round that labels the sink may stop there. */
    private boolean fits(Set<Integer> added, Set<Integer> due) {
        return added.equals(due) || (added.contains(start.network().sink()) && due.containsAll(added));
    }

    private Fault explain(Set<Integer> nodes, Set<Integer> added, Set<Integer> due) {
        if (fits(added, due)) {
            return Fault.of(Mistake.UNSUPPORTED, "max-flow.round-unsupported");
        }
        if (due.containsAll(added)) {
            return Fault.of(MISSED_NODE, "max-flow.node-missed", start.names().set(nodes));
        }
        int node = without(added, due).iterator().next();
        Message reason = labelled().stream()
                .filter(from -> start.network().joins(from, node))
                .findFirst()
                .map(from -> new Paths(start).blocked(from, node).message())
                .orElse(Message.of("max-flow.no-arc-from-label"));
        return new Fault(
                NOT_REACHED,
                Message.of("max-flow.not-reached", start.names().of(node)).then(reason));
    }

    private static Set<Integer> without(Set<Integer> nodes, Set<Integer> removed) {
        Set<Integer> rest = new TreeSet<>(nodes);
        rest.removeAll(removed);
        return rest;
    }
}

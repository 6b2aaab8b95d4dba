package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pivotlab.answer.NodeList;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ProvedClaim;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.syntax.Entry;

/** Marks the rounds of labelling as the work, and the yes or no and its proof as the conclusions. */
final class LabellingMarker {
    static final Mistake MISSED_NODE = new Mistake("missed-node");
    static final Mistake NOT_REACHED = new Mistake("not-reached");

    private final NamedFlow start;
    private final Flow flow;
    private final Marking marking;
    private final List<Set<Integer>> truth;
    /** What each of the student's rounds adds, from the source's on. */
    private final List<Set<Integer>> own = new ArrayList<>();

    private Rational lost = Rational.ZERO;
    /** Whether every round so far was right or a near miss. */
    private boolean near = true;

    private boolean lastWasWrong;
    private boolean missedBackwardArc;

    LabellingMarker(NamedFlow start, Marking marking) {
        this.start = start;
        this.marking = marking;
        flow = start.flow();
        truth = flow.allRounds();
        own.add(truth.get(0));
    }

    Marks mark() {
        Rational work = markRounds();
        // Stopping early has cost its marks in the rounds, if it is late or backward arcs explain it.
        boolean slipped = isFinished() ? !lost.isZero() : onlyBackwardArcsLeadOn() || !work.isLessThan(Rational.HALF);
        boolean carried = near && slipped && own.size() > 1;
        Set<Integer> labelled = Flow.union(own);
        ProvedClaim claim = new ProvedClaim(
                LabellingProblem.MAXIMUM,
                "maximum",
                flow.isMaximum(),
                flow.isMaximum() ? "The flow is a maximum." : "The flow is not a maximum.",
                new CutJudge(start, flow).proof(carried ? List.of(labelled) : List.of()),
                ProvedClaim.Proof.of(LabellingProblem.path(start), path -> judgePath(path, carried)));
        Optional<Answer<Boolean>> word = claim.readClaim(marking);
        Rational proof = claim.markProof(marking, word.map(Answer::value))
                .map(Judgement::credit)
                .orElse(Rational.ZERO);
        Rational conclusion = Rational.ZERO;
        if (word.isPresent()) {
            boolean claimed = word.get().value();
            boolean follows = carried
                    && claimed != claim.truth()
                    && claimed != labelled.contains(start.network().sink());
            Judgement judgement = follows
                    ? Judgement.followThrough("This is what your own labels show.")
                            .withCorrection(claim.fact())
                    : claim.judge(claimed, proof);
            conclusion = marking.record(word.get().entry(), judgement).credit();
        }
        Marks marks = new Marks(work, Marks.mean(List.of(conclusion, proof)));
        return work.isZero() && proof.isZero() ? marks.asBareAnswer() : marks;
    }

    private Rational markRounds() {
        List<Entry> entries = marking.entries(LabellingProblem.LABELLED);
        Set<Integer> previous = truth.get(0);
        for (int i = 0; i < entries.size(); i++) {
            Optional<Answer<List<Set<Integer>>>> answer =
                    marking.read(entries.get(i), start.nodes().lists().map(this::roundsOf));
            if (answer.isEmpty()) {
                // Later rounds cannot be judged without this one, so a person marks them with it.
                return share(false);
            }
            List<Set<Integer>> rounds = answer.get().value();
            List<Judgement> judgements = new ArrayList<>();
            for (int k = 0; k < rounds.size(); k++) {
                Set<Integer> nodes = rounds.get(k);
                boolean repeats = nodes.equals(previous) || nodes.equals(Flow.union(own));
                boolean givesUp = i + k > 0 && i == entries.size() - 1 && k == rounds.size() - 1 && !isFinished();
                if (repeats && !givesUp && !isTrueRound(nodes, own.size())) {
                    judgements.add(Judgement.correct(
                            own.size() == 1 ? "Labelling starts at the source." : "This adds no node."));
                } else {
                    judgements.add(takeRound(nodes));
                }
                previous = nodes;
            }
            marking.record(entries.get(i), summary(rounds, judgements));
        }
        boolean forgotBackward = onlyBackwardArcsLeadOn();
        boolean finished = isFinished() || (forgotBackward && missedBackwardArc);

        if (!marking.has(LabellingProblem.LABELLED)) {
            marking.absent(LabellingProblem.LABELLED);
            return Rational.ZERO;
        }
        if (!finished && own.size() < flow.rounds().size()) {
            marking.missing(
                    LabellingProblem.LABELLED,
                    Optional.of(forgotBackward ? AugmentMarker.MISSED_BACKWARD_ARC : AugmentMarker.STOPPED_EARLY),
                    "More nodes can be labelled after your last round."
                            + (forgotBackward ? " A label also passes backward along an arc that carries flow." : ""));
        }
        return share(near && !lost.isZero() && finished);
    }

    private List<Set<Integer>> roundsOf(NodeList list) {
        return LabellingArcs.rounds(list, start, Flow.union(own)).orElseGet(list::rounds);
    }

    /** An entry has one finding, so that of several rounds is about the first that is wrong. */
    private Judgement summary(List<Set<Integer>> rounds, List<Judgement> judgements) {
        if (rounds.size() == 1) {
            return judgements.get(0);
        }
        for (int k = 0; k < rounds.size(); k++) {
            Judgement each = judgements.get(k);
            if (each.isWrong()) {
                return each.withMessage("Look at " + start.names().set(rounds.get(k)) + ". " + each.message());
            }
        }
        return judgements.stream()
                .filter(each -> each.verdict() == Finding.Verdict.FOLLOW_THROUGH)
                .findFirst()
                .orElse(Judgement.correct("These rounds are right."));
    }

    private boolean onlyBackwardArcsLeadOn() {
        return flow.aheadOf(Flow.union(own)).isEmpty();
    }

    private Judgement takeRound(Set<Integer> nodes) {
        int round = own.size();
        // A faulty round may have been one too many or have left one out, and true rounds after it still count.
        for (int other : List.of(round - 1, round + 1)) {
            if (lastWasWrong && !isTrueRound(nodes, round) && isTrueRound(nodes, other)) {
                lost = lost.add(other > round ? Rational.ONE : Rational.ZERO);
                own.clear();
                own.addAll(truth.subList(0, other));
                break;
            }
        }
        Judgement judgement = judgeRound(nodes);
        missedBackwardArc |= judgement.mistake().equals(Optional.of(AugmentMarker.MISSED_BACKWARD_ARC));
        lost = lost.add(Rational.ONE.subtract(judgement.credit()));
        near &= judgement.isNear();
        lastWasWrong = judgement.isWrong();
        own.add(without(nodes, Flow.union(own)));
        return judgement;
    }

    /** A near miss may save a round, which then costs nothing more. */
    private Rational share(boolean finishedAfterSlip) {
        int needed = flow.rounds().size() - 1;
        int absent = Math.max(0, needed - (own.size() - 1));
        Rational cost = lost.add(Rational.of(finishedAfterSlip && absent == 1 ? 0 : absent));
        return Rational.ONE
                .subtract(cost.divide(Rational.of(Math.max(1, needed))))
                .max(Rational.ZERO);
    }

    private boolean isFinished() {
        Set<Integer> labelled = Flow.union(own);
        return labelled.contains(start.network().sink())
                || flow.beyond(labelled).isEmpty();
    }

    /** A round may list its new nodes alone, or earlier ones with them. */
    private boolean isTrueRound(Set<Integer> nodes, int round) {
        return round < truth.size() && fits(without(nodes, Flow.union(truth.subList(0, round))), truth.get(round));
    }

    /** The round that labels the sink may stop there. */
    private boolean fits(Set<Integer> added, Set<Integer> due) {
        return added.equals(due) || (added.contains(start.network().sink()) && due.containsAll(added));
    }

    private Judgement judgeRound(Set<Integer> nodes) {
        if (isTrueRound(nodes, own.size())) {
            return Judgement.correct("These are the nodes of round " + own.size() + ".");
        }
        Set<Integer> labelled = Flow.union(own);
        Set<Integer> added = without(nodes, labelled);
        Set<Integer> due = flow.beyond(labelled);
        String correction = own.size() < truth.size()
                ? "Round " + own.size() + " labels " + start.names().set(truth.get(own.size())) + "."
                : "There is no round " + own.size() + ".";
        if (!added.isEmpty() && fits(added, due)) {
            return (near
                            ? Judgement.followThrough("These nodes follow from your own labels.")
                            : Judgement.wrong(Mistake.UNSUPPORTED, "This round rests on one that is too far off."))
                    .withCorrection(correction);
        }
        return diagnose(labelled, added, due).withCorrection(correction);
    }

    private Judgement diagnose(Set<Integer> labelled, Set<Integer> added, Set<Integer> due) {
        Set<Integer> extra = without(added, due);
        Set<Integer> missed = without(due, added);
        if (near && !added.isEmpty() && added.equals(flow.aheadOf(labelled))) {
            if (missedBackwardArc) {
                return Judgement.followThrough("This overlooks a backward arc again, which costs nothing more.");
            }
            return Judgement.slip(
                    AugmentMarker.MISSED_BACKWARD_ARC,
                    "A node is missing: a label also passes backward along an arc that carries flow.");
        }
        boolean close = near && added.size() > extra.size() && extra.size() <= 1 && missed.size() <= 1;
        Mistake mistake = MISSED_NODE;
        String message = "A node is missing. Try every arc into or out of each node that is already labelled.";
        if (!extra.isEmpty()) {
            int node = extra.iterator().next();
            Optional<Integer> beside = labelled.stream()
                    .filter(from -> start.network().joins(from, node))
                    .findFirst();
            mistake = NOT_REACHED;
            message = "Node " + start.names().of(node) + " cannot be labelled in this round: "
                    + (beside.isEmpty()
                            ? "no arc joins it to a node of an earlier round."
                            : whyBlocked(beside.get(), node));
        }
        return Judgement.fault(close, mistake, message);
    }

    private String whyBlocked(int from, int to) {
        return start.network().hasArc(from, to)
                ? "the arc " + start.names().arc(from, to) + " is full."
                : "the arc " + start.names().arc(to, from) + " carries no flow to undo.";
    }

    private Judgement judgePath(List<Integer> path, boolean carried) {
        PathJudge paths = new PathJudge(start);
        String correction = flow.shortestPath()
                .map(right -> "One augmenting path is " + start.written(right) + ".")
                .orElse("There is no augmenting path.");
        Optional<Judgement> broken = paths.broken(path);
        if (broken.isPresent()) {
            return broken.get().withCorrection(correction);
        }
        if (flow.bottleneck(path).signum() > 0) {
            return Judgement.correct("This is an augmenting path.");
        }
        boolean traced = carried
                && path.size() == own.size()
                && IntStream.range(0, path.size()).allMatch(i -> own.get(i).contains(path.get(i)))
                && Collections.frequency(flow.rooms(path), Rational.ZERO) == 1;
        return (traced
                        ? Judgement.followThrough("This path follows your own labels.")
                        : paths.blocked(flow, path, false))
                .withCorrection(correction);
    }

    private static Set<Integer> without(Set<Integer> nodes, Set<Integer> removed) {
        Set<Integer> rest = new TreeSet<>(nodes);
        rest.removeAll(removed);
        return rest;
    }
}

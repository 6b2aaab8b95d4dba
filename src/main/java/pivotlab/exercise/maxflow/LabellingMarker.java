package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.marking.Check;
import pivotlab.marking.Checked;
import pivotlab.marking.Fault;
import pivotlab.marking.Price;
import pivotlab.marking.Steps;
import pivotlab.marking.YesOrNo;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.network.Flow;
import pivotlab.syntax.Entry;

/** Marks the rounds of labelling as the work, and the yes or no and its proof as the conclusions. */
record LabellingMarker(NamedFlow start, Marking marking) {
    Marks mark() {
        Flow flow = start.flow();
        List<Answer<List<Set<Integer>>>> entries = read();
        boolean isCopied = isCopied(entries);
        Labels labels = new Labels(start, isCopied);
        entries.forEach(entry -> markEntry(entry, labels));
        if (isCopied && labels.faults() > 0) {
            marking.note(entries.get(0).entry().line(), Message.of("max-flow.rounds-ignore-flow"));
        }
        Checked<Set<Integer>> rounds = markEnd(entries, labels);
        Cuts cuts = new Cuts(start);
        YesOrNo question = new YesOrNo(
                YesOrNo.slot(LabellingProblem.MAXIMUM, "maximum"),
                flow.isMaximum(),
                flow.isMaximum() ? Message.of("max-flow.maximum") : Message.of("max-flow.not-maximum"),
                new YesOrNo.Proof(
                        AugmentProblem.CUT,
                        () -> cuts.check(marking, flow)
                                .fits(rounds, cuts::isAround)
                                .mark()),
                new YesOrNo.Proof(LabellingProblem.PATH, () -> markPath(rounds, labels)));
        Optional<Answer<Boolean>> word = marking.single(question.slot());
        Checked<?> proof = question.markProof(marking, word.map(Answer::value));
        Checked<Boolean> claim = marking.check()
                .claim(word)
                .is(question.truth())
                .restsOn(proof)
                .followsFrom(
                        rounds, labelled -> !labelled.contains(start.network().sink()))
                .praise(question.fact())
                .hint(Message.of("max-flow.maximum-hint"))
                .correction(question.fact())
                .mark();
        return Checked.marks(List.of(rounds), List.of(claim, proof));
    }

    /** Rounds after one that cannot be read cannot be judged, so a person marks them with it. */
    private List<Answer<List<Set<Integer>>>> read() {
        List<Answer<List<Set<Integer>>>> entries = new ArrayList<>();
        Set<Integer> labelled = new TreeSet<>(List.of(start.network().source()));
        for (Entry entry : marking.entries(LabellingProblem.LABELLED)) {
            Optional<Answer<List<Set<Integer>>>> rounds = marking.read(
                    entry,
                    start.nodes()
                            .lists()
                            .map(list ->
                                    LabellingArcs.rounds(list, start, labelled).orElseGet(list::rounds)));
            if (rounds.isEmpty()) {
                break;
            }
            entries.add(rounds.get());
            labelled.addAll(Flow.union(rounds.get().value()));
        }
        return entries;
    }

    private boolean isCopied(List<Answer<List<Set<Integer>>>> entries) {
        Set<Integer> labelled = new HashSet<>(List.of(start.network().source()));
        List<Set<Integer>> added = new ArrayList<>(List.of(Set.copyOf(labelled)));
        for (Set<Integer> round :
                entries.stream().flatMap(entry -> entry.value().stream()).toList()) {
            if (!labelled.containsAll(round)) {
                added.add(
                        round.stream().filter(node -> !labelled.contains(node)).collect(Collectors.toSet()));
                labelled.addAll(round);
            }
        }
        boolean isCountedOff = added.equals(
                IndexLists.all(start.network().size()).stream().map(Set::of).toList());
        return isCountedOff
                || (start.flowMatters()
                        && added.equals(Flow.zero(start.network()).rounds()));
    }

    /** An entry has one finding, so that of several rounds is about the first that is wrong. */
    private void markEntry(Answer<List<Set<Integer>>> entry, Labels labels) {
        List<Check<Set<Integer>>> checks = new ArrayList<>();
        for (Set<Integer> round : entry.value()) {
            checks.add(labels.take(marking, new Answer<>(entry.entry(), round)));
        }
        checks.stream()
                .filter(check -> !check.judge().isSound())
                .findFirst()
                .orElse(checks.get(checks.size() - 1))
                .mark();
    }

    private Checked<Set<Integer>> markEnd(List<Answer<List<Set<Integer>>>> entries, Labels labels) {
        Flow flow = start.flow();
        if (entries.isEmpty()) {
            if (!marking.has(LabellingProblem.LABELLED)) {
                marking.absent(LabellingProblem.LABELLED);
            }
            return Checked.absent();
        }
        Set<Integer> labelled = labels.labelled();
        boolean onlyBackward = flow.aheadOf(labelled).isEmpty();
        if (!labels.areFinished() && !marking.hasUnreadable()) {
            recordStop(entries.get(entries.size() - 1).entry(), onlyBackward, labels);
        }
        if (labels.faults() > 1) {
            // A round has so few likely nodes that a guess gives one near miss after another.
            marking.limitTo(Price.DOUBTFUL_SLIP);
        }
        int due = flow.rounds().size() - 1;
        Rational share = due == 0 && labels.faults() == 0
                ? Rational.ONE
                : Steps.share(
                        labels.credits(), due, labels.areFinished() ? Steps.End.BY_OWN_WORK : Steps.End.NOT_REACHED);
        boolean overlooksOneNode = flow.beyond(labelled).size() == 1 && Checked.isMostlyRight(share);
        boolean hasEnded = labels.areFinished() || onlyBackward || overlooksOneNode;
        return Checked.ofJob(share, labelled, labels.areNear() && hasEnded && share.signum() > 0);
    }

    private void recordStop(Entry last, boolean onlyBackward, Labels labels) {
        Fault stop = onlyBackward
                ? Fault.of(AugmentMarker.MISSED_BACKWARD_ARC, "max-flow.backward-round-left")
                : Fault.of(AugmentMarker.STOPPED_EARLY, "max-flow.round-left");
        // Until the student concludes, the rounds are only unfinished.
        if (labels.faults() == 0 && marking.has(LabellingProblem.MAXIMUM)) {
            marking.record(last, Judgement.wrong(stop.mistake(), stop.message()));
        } else {
            marking.missing(LabellingProblem.LABELLED, Optional.of(stop.mistake()), stop.message());
        }
    }

    private Checked<List<Integer>> markPath(Checked<Set<Integer>> rounds, Labels labels) {
        Flow flow = start.flow();
        Paths paths = new Paths(start);
        return marking.check()
                .exact(LabellingProblem.path(start))
                .validIf(path -> paths.augments(flow, path))
                .fits(rounds, (labelled, path) -> paths.isPath(path) && labels.leadAlong(path))
                .nearIf(path -> rounds.isEvidence()
                        && paths.nearby(path).stream().anyMatch(meant -> paths.augments(flow, meant)))
                .explain(path -> paths.explain(flow, path))
                .praise(Message.of("max-flow.augmenting-path"))
                .correction(flow.shortestPath()
                        .map(right -> Message.of("max-flow.one-path", start.written(right)))
                        .orElse(Message.of("max-flow.no-augmenting-path")))
                .mark();
    }
}

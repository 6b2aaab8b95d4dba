package pivotlab.exercise.maxflow;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pivotlab.answer.NodeList;
import pivotlab.answer.Slot;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ProvedClaim;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Flow;
import pivotlab.network.Network;
import pivotlab.syntax.Unreadable;

/** Reads a cut, and checks that its capacity is the value of a flow. */
record CutJudge(NamedFlow start, Flow flow) {
    static final Mistake NOT_A_CUT = new Mistake("not-a-cut");
    static final Mistake NOT_MINIMUM = new Mistake("not-minimum");
    static final Mistake WRONG_SIDE = new Mistake("wrong-side");

    /** The source's side, and the capacity of the arcs that leave it or that the student listed. */
    record Cut(Set<Integer> side, Rational capacity, boolean byArcs) {}

    /** The marker of the entry; {@code ownCuts} are the sides that follow from the student's own near misses. */
    ProvedClaim.Proof proof(List<Set<Integer>> ownCuts) {
        return ProvedClaim.Proof.of(slot(), cut -> judge(cut, ownCuts));
    }

    Slot<Cut> slot() {
        return new Slot<>(AugmentProblem.CUT, start.nodes().lists().map(this::cutOf));
    }

    /** The source's side is asked for, but both sides, or the arcs between them, say the same. */
    private Cut cutOf(NodeList list) {
        Network network = start.network();
        List<Set<Integer>> sets = list.sets();
        List<List<Integer>> chains = list.chains();
        boolean dashed = list.isLinked();
        boolean isSplit = sets.size() == 2 && network.otherSide(sets.get(0)).equals(sets.get(1));
        boolean areArcs =
                chains.stream().allMatch(chain -> chain.size() == 2 && network.hasArc(chain.get(0), chain.get(1)));
        if (areArcs && (dashed || (chains.size() > 1 && !isSplit))) {
            return cutBy(chains);
        }
        if ((sets.size() > 1 && !isSplit) || dashed) {
            throw new Unreadable("cannot read " + Unreadable.quote(list.toString())
                    + " as a cut; list the nodes on the source's side, with commas between them");
        }
        Set<Integer> side = isSplit && sets.get(1).contains(network.source()) ? sets.get(1) : sets.get(0);
        return new Cut(side, network.capacityOf(side), false);
    }

    private Cut cutBy(List<List<Integer>> ends) {
        Network network = start.network();
        Vector filled = Vector.of(network.arcs().size(), i -> {
            Network.Arc arc = network.arcs().get(i);
            return ends.contains(List.of(arc.from(), arc.to())) ? arc.capacity() : Rational.ZERO;
        });
        return new Cut(new Flow(network, filled).reachedForward(), filled.sum(), true);
    }

    private boolean isTight(Set<Integer> side) {
        return start.network().isCut(side) && start.network().capacityOf(side).equals(flow.value());
    }

    private Judgement judge(Cut cut, List<Set<Integer>> ownCuts) {
        boolean separates = start.network().isCut(cut.side());
        if (separates && cut.capacity().equals(flow.value())) {
            return Judgement.correct("This is a minimum cut.");
        }
        String correction = flow.isMaximum()
                ? "One minimum cut is " + start.names().set(flow.reached()) + "."
                : "No cut has a capacity as small as the value of this flow.";
        if (separates
                && ownCuts.contains(cut.side())
                && cut.capacity().equals(start.network().capacityOf(cut.side()))) {
            return Judgement.followThrough("These are the nodes that your own work labels.")
                    .withCorrection(correction);
        }
        return (separates ? tooLarge(cut) : notACut(cut)).withCorrection(correction);
    }

    private Judgement tooLarge(Cut cut) {
        if (flow.isMaximum() && !cut.byArcs() && cut.side().equals(flow.reachedForward())) {
            return Judgement.slip(
                    AugmentMarker.MISSED_BACKWARD_ARC,
                    "This is not a minimum cut: an arc that enters it "
                            + "carries flow, so a label passes backward along it.");
        }
        return Judgement.wrong(
                NOT_MINIMUM,
                "The arcs of this cut have a capacity of " + cut.capacity()
                        + " in all, which is more than the flow's value. When no "
                        + "path is left, take every node that can still be labelled.");
    }

    private Judgement notACut(Cut cut) {
        Network network = start.network();
        if (cut.byArcs()) {
            return Judgement.wrong(NOT_A_CUT, "Without these arcs, a path still leads from the source to the sink.");
        }
        if (isTight(network.otherSide(cut.side()))) {
            return Judgement.slip(WRONG_SIDE, "This is the sink's side of a minimum cut. Give the source's side.");
        }
        Set<Integer> withSource = new TreeSet<>(cut.side());
        withSource.add(network.source());
        String message =
                "The source's side of a cut holds the source, " + start.names().of(network.source())
                        + ", and not the sink, " + start.names().of(network.sink()) + ".";
        return Judgement.fault(isTight(withSource), NOT_A_CUT, message);
    }
}

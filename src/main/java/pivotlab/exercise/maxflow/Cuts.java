package pivotlab.exercise.maxflow;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pivotlab.answer.NodeList;
import pivotlab.answer.Slot;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.marking.Check;
import pivotlab.marking.Fault;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.messages.Message;
import pivotlab.network.Flow;
import pivotlab.network.Network;
import pivotlab.syntax.Unreadable;

/** Reads a cut, and checks that its capacity is the value of a flow. */
record Cuts(NamedFlow start) {
    static final Mistake NOT_A_CUT = new Mistake("not-a-cut");
    static final Mistake NOT_MINIMUM = new Mistake("not-minimum");
    static final Mistake WRONG_SIDE = new Mistake("wrong-side");

    /** The source's side, and the capacity of the arcs that leave it or that the student listed. */
    record Cut(Set<Integer> side, Rational capacity, boolean byArcs) {}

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
            throw new Unreadable(Message.of("max-flow.unreadable-cut", Unreadable.quote(list.toString())));
        }
        return around(isSplit && sets.get(1).contains(network.source()) ? sets.get(1) : sets.get(0));
    }

    private Cut around(Set<Integer> side) {
        return new Cut(side, start.network().capacityOf(side), false);
    }

    private Cut cutBy(List<List<Integer>> ends) {
        Network network = start.network();
        Vector filled = Vector.of(network.arcs().size(), i -> {
            Network.Arc arc = network.arcs().get(i);
            return ends.contains(List.of(arc.from(), arc.to())) ? arc.capacity() : Rational.ZERO;
        });
        return new Cut(new Flow(network, filled).reachedForward(), filled.sum(), true);
    }

    /** The check of a cut that is to prove a flow a maximum. */
    Check<Cut> check(Marking marking, Flow flow) {
        Network network = start.network();
        return marking.check()
                .exact(slot())
                .validIf(cut -> hasCapacity(cut, flow.value()))
                .slipIf(
                        Fault.of(WRONG_SIDE, "max-flow.wrong-side"),
                        cut -> !cut.byArcs() && hasCapacity(around(network.otherSide(cut.side())), flow.value()))
                .slipIf(
                        Fault.of(AugmentMarker.MISSED_BACKWARD_ARC, "max-flow.cut-misses-backward-arc"),
                        cut -> flow.isMaximum() && cut.equals(around(flow.reachedForward())))
                .nearIf(cut -> !cut.byArcs() && hasCapacity(around(withSource(cut.side())), flow.value()))
                .explain(this::explain)
                .praise(Message.of("max-flow.minimum-cut"))
                .correction(
                        flow.isMaximum()
                                ? Message.of("max-flow.one-cut", start.names().set(flow.reached()))
                                : Message.of("max-flow.no-cut"));
    }

    boolean hasCapacity(Cut cut, Rational value) {
        return start.network().isCut(cut.side()) && cut.capacity().equals(value);
    }

    /** Whether it is the cut around some labelled nodes, in any of its forms. */
    boolean isAround(Set<Integer> labelled, Cut cut) {
        return cut.side().equals(labelled) && hasCapacity(cut, start.network().capacityOf(labelled));
    }

    private Set<Integer> withSource(Set<Integer> side) {
        Set<Integer> more = new TreeSet<>(side);
        more.add(start.network().source());
        return more;
    }

    private Fault explain(Cut cut) {
        Network network = start.network();
        if (network.isCut(cut.side())) {
            return Fault.of(NOT_MINIMUM, "max-flow.not-minimum", cut.capacity());
        }
        return cut.byArcs()
                ? Fault.of(NOT_A_CUT, "max-flow.arcs-are-no-cut")
                : Fault.of(
                        NOT_A_CUT,
                        "max-flow.nodes-are-no-cut",
                        start.names().of(network.source()),
                        start.names().of(network.sink()));
    }
}

package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.network.Flow;
import pivotlab.network.Network;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;
import pivotlab.syntax.Unreadable;

/** The {@code max-flow} exercise. */
public final class MaxFlowType implements ExerciseType {
    private static final int MOST_NODES = 16;
    private static final int MOST_ARCS = 40;
    private static final int LARGEST_NUMBER = 1_000_000;

    @Override
    public String name() {
        return "max-flow";
    }

    @Override
    public Problem given(Section options, Section given) {
        Task task = options.choice("task", Task.AUGMENT);
        Field arcs = given.get("arcs", "[[1, 2, 3], [2, 3, 4]]");
        NodeNames names = names(arcs);
        Field sink = given.get("sink", names.of(names.size() - 1));
        Network network = new Network(
                names.size(), arcs(arcs, names), names.find(given.get("source", names.of(0))), names.find(sink));
        if (network.source() == network.sink()) {
            throw sink.error("the sink is also the source; choose another node");
        }
        if (Flow.zero(network).isMaximum()) {
            throw arcs.error(
                    "nothing can flow from the source to the sink; check that each arc is [from, to, capacity]");
        }
        Flow flow = given.find("flow").map(field -> flow(field, network, names)).orElseGet(() -> Flow.zero(network));
        if (task == Task.AUGMENT && flow.isMaximum()) {
            throw given.error("flow", "this flow is already a maximum; give a smaller one, or set `task: labelling`");
        }
        NamedFlow start = new NamedFlow(names, flow);
        return task == Task.AUGMENT ? new AugmentProblem(start) : new LabellingProblem(start);
    }

    @Override
    public Generator random(Section options, Section random) {
        return options.choice("task", Task.AUGMENT) == Task.AUGMENT
                ? AugmentGenerator.read(random)
                : LabellingGenerator.read(random);
    }

    private static NodeNames names(Field arcs) {
        if (arcs.list().isEmpty() || arcs.list().size() > MOST_ARCS) {
            throw arcs.error("give from 1 to " + MOST_ARCS + " arcs");
        }
        List<Field> ends = new ArrayList<>();
        for (Field arc : arcs.list()) {
            if (arc.list().size() != 3) {
                throw arc.error("write each arc as [from, to, capacity], such as [1, 2, 5]");
            }
            ends.addAll(arc.list().subList(0, 2));
        }
        return NodeNames.read(ends, MOST_NODES);
    }

    private static List<Network.Arc> arcs(Field field, NodeNames names) {
        List<Network.Arc> arcs = new ArrayList<>();
        for (Field arc : field.list()) {
            int from = names.find(arc.list().get(0));
            int to = names.find(arc.list().get(1));
            if (from == to) {
                throw arc.error("the arc " + names.arc(from, to) + " ends where it starts; remove it");
            }
            if (arcs.stream().anyMatch(earlier -> earlier.from() == from && earlier.to() == to)) {
                throw arc.error("the arc " + names.arc(from, to)
                        + " is given twice; give it once, with the capacities added up");
            }
            arcs.add(new Network.Arc(
                    from,
                    to,
                    amount(arc.list().get(2), Rational.of(LARGEST_NUMBER), "the capacity of " + names.arc(from, to))));
        }
        return arcs;
    }

    private static Rational amount(Field field, Rational most, String what) {
        Rational amount = field.number();
        if (amount.signum() < 0 || most.isLessThan(amount) || !amount.hasDenominatorAtMost(LARGEST_NUMBER)) {
            throw field.error(what + " is " + Unreadable.quote(field.text())
                    + "; give a whole number or a simple fraction from 0 to " + most);
        }
        return amount;
    }

    private static Flow flow(Field field, Network network, NodeNames names) {
        List<Field> amounts = field.list();
        if (amounts.size() != network.arcs().size()) {
            throw field.error("`flow` has " + amounts.size() + " entries; give one for each of the "
                    + network.arcs().size() + " arcs, in their order");
        }
        Flow flow = new Flow(network, Vector.of(amounts.size(), i -> {
            Network.Arc arc = network.arcs().get(i);
            return amount(amounts.get(i), arc.capacity(), "the flow on " + names.arc(arc.from(), arc.to()));
        }));
        for (int node : network.otherSide(Set.of(network.source(), network.sink()))) {
            Rational net = flow.netOutflow(node);
            if (!net.isZero()) {
                throw field.error("node " + names.of(node) + " sends " + net.abs()
                        + (net.signum() > 0 ? " more" : " less") + " than it receives; make the two equal");
            }
        }
        return flow;
    }
}

package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pivotlab.answer.Nodes;
import pivotlab.answer.Route;
import pivotlab.answer.Shape;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.math.Rational;
import pivotlab.network.Edge;
import pivotlab.network.Flow;
import pivotlab.network.Network;
import pivotlab.syntax.Node;

/** The network that a problem gives, with its starting flow and the names of its nodes. */
record NamedFlow(NodeNames names, Flow flow) {
    /** An arc as the text lists it. Here and below, a node is the formula of its name. */
    record ShownArc(String from, String to, Rational capacity, Rational flow) {}

    /** What the handout shows; {@code started} says whether any arc has flow. */
    record Statement(
            Task task,
            String source,
            String sink,
            List<ShownArc> arcs,
            boolean started,
            Diagram diagram,
            List<String> examples) {}

    /** One step of a path, or the step by which a node gets its label. */
    record Hop(String from, String to, boolean backward, Rational room) {}

    /** A cut with the arcs that leave it, and a figure of the flow that fills them. */
    record ShownCut(List<String> side, List<ShownArc> arcs, Rational capacity, Diagram diagram) {}

    Network network() {
        return flow.network();
    }

    Nodes nodes() {
        int source = network().source();
        int sink = network().sink();
        return new Nodes(names.names(), "node", Map.of("s", source, "source", source, "t", sink, "sink", sink));
    }

    Shape<Route> route() {
        return nodes().route(network().source(), network().sink());
    }

    /** Whether labelling with no regard to the flow goes wrong in more rounds than one slip would explain. */
    boolean flowMatters() {
        List<Set<Integer>> plain = Flow.zero(network()).rounds();
        return IntStream.range(1, plain.size())
                        .filter(i ->
                                !flow.beyond(Flow.union(plain.subList(0, i))).equals(plain.get(i)))
                        .count()
                > 1;
    }

    String written(List<Integer> path) {
        return names.joined(path, " -> ");
    }

    Node.Mapping given() {
        Node arcs = Node.list(
                network().arcs(),
                arc -> new Node.Sequence(
                        List.of(names.stored(arc.from()), names.stored(arc.to()), Node.of(arc.capacity())), 0));
        Node.Mapping given = Node.mapping()
                .with("arcs", arcs)
                .with("source", names.stored(network().source()))
                .with("sink", names.stored(network().sink()));
        return flow.amounts().isZero() ? given : given.with("flow", Node.of(flow.amounts()));
    }

    Statement statement(Task task) {
        boolean started = !flow.amounts().isZero();
        return new Statement(
                task,
                names.formula(network().source()),
                names.formula(network().sink()),
                shown(flow, network().arcs()),
                started,
                diagram(flow, started, Set.of(), arc -> false),
                names.examples());
    }

    Hop hop(Flow state, int from, int to) {
        return new Hop(
                names.formula(from), names.formula(to), state.spare(from, to).isZero(), state.room(from, to));
    }

    List<Hop> hops(Flow state, List<Integer> path) {
        return IntStream.range(1, path.size())
                .mapToObj(i -> hop(state, path.get(i - 1), path.get(i)))
                .toList();
    }

    Diagram pathDiagram(Flow state, List<Integer> path) {
        List<Edge> steps = Edge.along(path);
        return diagram(state, true, Set.of(), arc -> steps.contains(Edge.between(arc.from(), arc.to())));
    }

    ShownCut cut(Flow maximum) {
        Set<Integer> side = maximum.reached();
        return new ShownCut(
                names.formulas(side),
                shown(maximum, network().leaving(side)),
                network().capacityOf(side),
                diagram(maximum, true, side, arc -> arc.leaves(side)));
    }

    private List<ShownArc> shown(Flow state, List<Network.Arc> arcs) {
        return arcs.stream()
                .map(arc -> new ShownArc(
                        names.formula(arc.from()), names.formula(arc.to()), arc.capacity(), on(state, arc)))
                .toList();
    }

    private Rational on(Flow state, Network.Arc arc) {
        return state.amounts().get(network().indexOf(arc.from(), arc.to()));
    }

    private Diagram diagram(Flow state, boolean withFlow, Set<Integer> shaded, Predicate<Network.Arc> stressed) {
        List<Diagram.Link> links = new ArrayList<>();
        for (Network.Arc arc : network().arcs()) {
            String label = withFlow
                    ? operand(on(state, arc)) + "/" + operand(arc.capacity())
                    : arc.capacity().toString();
            links.add(new Diagram.Link(
                    arc.from(), arc.to(), label, stressed.test(arc) ? Diagram.Style.STRESSED : Diagram.Style.PLAIN));
        }
        return new Diagram(
                new Diagram.Across(network().source(), network().sink()),
                true,
                Diagram.vertices(names.formulas(), shaded),
                links);
    }

    private static String operand(Rational number) {
        return number.isInteger() ? number.toString() : "(" + number + ")";
    }
}

package pivotlab.exercise.maxflow;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.network.Network;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws a network, and perhaps a flow in it that cannot reach the maximum without a backward arc. */
record AugmentGenerator(NetworkShape shape, Start start, Range paths) implements Generator {
    enum Start {
        ZERO,
        FLOW
    }

    static AugmentGenerator read(Section random) {
        Start start = random.choice("start", Start.ZERO);
        return new AugmentGenerator(
                NetworkShape.read(random, 7),
                start,
                random.range("paths", start == Start.ZERO ? new Range(4, 4) : new Range(2, 3), 1, 10));
    }

    @Override
    public int patience() {
        return 20_000;
    }

    @Override
    public Draw draw(Dice dice) {
        Optional<Network> network = shape.draw(dice);
        if (network.isEmpty()) {
            return shape.wrongSize();
        }
        Flow flow = NetworkShape.greedyFlow(network.get(), start == Start.ZERO ? 0 : dice.between(2, 3), dice);
        List<Flow.Augmentation> steps = flow.augmentations();
        if (!paths.contains(steps.size())) {
            return new Draw.Rejected("paths", "another number of augmenting paths");
        }
        Flow maximum = steps.get(steps.size() - 1).after();
        if (NetworkShape.hasPlainCut(maximum)) {
            return new Draw.Rejected("capacities", "a minimum cut right at the source or the sink");
        }
        if (start == Start.FLOW && forwardGain(flow).equals(maximum.value().subtract(flow.value()))) {
            return new Draw.Rejected("start", "a flow that needs no backward arc");
        }
        return new Draw.Accepted(new AugmentProblem(new NamedFlow(NodeNames.numbered(shape.nodes()), flow)));
    }

    /** The most that can be added without undoing any of a flow. */
    private static Rational forwardGain(Flow flow) {
        Network network = flow.network();
        List<Network.Arc> spare = network.arcs().stream()
                .map(arc -> new Network.Arc(arc.from(), arc.to(), flow.spare(arc.from(), arc.to())))
                .toList();
        return Flow.zero(new Network(network.size(), spare, network.source(), network.sink()))
                .maximised()
                .value();
    }
}

package pivotlab.exercise.maxflow;

import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Wanted;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.network.Flow;
import pivotlab.network.Network;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws a flow that no forward path can raise, and whose labelling needs a backward arc, maximum or not. */
record LabellingGenerator(NetworkShape shape, Range rounds, Wanted maximum) implements Generator {
    static LabellingGenerator read(Section random) {
        return new LabellingGenerator(
                NetworkShape.read(random, 8),
                random.range("rounds", new Range(3, 5), 2, 9),
                Wanted.read(random, "maximum"));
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
        Flow flow = NetworkShape.greedyFlow(network.get(), network.get().arcs().size(), dice);
        if (flow.isMaximum() != maximum.isYes(dice)) {
            return new Draw.Rejected("maximum", "the other answer");
        }
        if (!rounds.contains(flow.rounds().size() - 1)) {
            return new Draw.Rejected("rounds", "another number of rounds");
        }
        if (flow.reached().equals(flow.reachedForward())) {
            return new Draw.Rejected("arcs", "no label that passes along a backward arc");
        }
        if (flow.isMaximum() && NetworkShape.hasPlainCut(flow)) {
            return new Draw.Rejected("capacities", "a minimum cut right at the source or the sink");
        }
        NamedFlow start = new NamedFlow(NodeNames.numbered(shape.nodes()), flow);
        return start.flowMatters()
                ? new Draw.Accepted(new LabellingProblem(start))
                : new Draw.Rejected("capacities", "rounds that can nearly be read off the figure");
    }
}

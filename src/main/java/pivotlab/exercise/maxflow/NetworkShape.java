package pivotlab.exercise.maxflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.math.Rational;
import pivotlab.network.Flow;
import pivotlab.network.Network;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws networks whose nodes stand in columns between the source and the sink, so that no arcs need cross. */
record NetworkShape(int nodes, Range arcs, Range capacities) {
    static NetworkShape read(Section random, int usualNodes) {
        int nodes = random.integer("nodes", usualNodes, 6, 11);
        // With fewer there is little choice of path, and the columns have room for no more.
        int least = nodes + 1;
        int most = 2 * nodes - 3 + (nodes - 5) / 2;
        return new NetworkShape(
                nodes,
                random.range("arcs", new Range(2 * nodes - 3, 2 * nodes - 3 + (nodes > 6 ? 1 : 0)), least, most),
                random.range("capacities", new Range(2, 9), 1, 99));
    }

    /** A network; none if these columns cannot have the number of arcs. */
    Optional<Network> draw(Dice dice) {
        List<List<Integer>> columns = columns(dice);
        List<Network.Arc> all = new ArrayList<>();
        for (int i = 1; i < columns.size(); i++) {
            List<Integer> column = columns.get(i);
            stitch(columns.get(i - 1), column, all, dice);
            for (int k = 1; k < column.size(); k++) {
                int down = dice.between(0, 1);
                all.add(arc(column.get(k - down), column.get(k - 1 + down), dice));
            }
        }
        int wanted = dice.in(arcs);
        List<Network.Arc> kept = new ArrayList<>(all);
        for (int index : dice.distinct(all.size(), all.size())) {
            if (kept.size() > wanted && isSpare(all.get(index), kept)) {
                kept.remove(all.get(index));
            }
        }
        kept.sort(Comparator.comparingInt(Network.Arc::from).thenComparingInt(Network.Arc::to));
        Network network = new Network(nodes, kept, 0, nodes - 1);
        return kept.size() == wanted && Flow.zero(network).reached().size() == nodes
                ? Optional.of(network)
                : Optional.empty();
    }

    Draw.Rejected wrongSize() {
        return new Draw.Rejected("arcs", "no way to lay out that many arcs");
    }

    /** The source, columns of two or three nodes, and the sink. */
    private List<List<Integer>> columns(Dice dice) {
        List<List<Integer>> columns = new ArrayList<>(List.of(List.of(0)));
        int next = 1;
        while (next < nodes - 1) {
            int left = nodes - 1 - next;
            int height = left <= 3 ? left : left == 4 ? 2 : dice.between(2, 3);
            columns.add(IntStream.range(next, next + height).boxed().toList());
            next += height;
        }
        columns.add(List.of(nodes - 1));
        return columns;
    }

    /** Joins two columns from the top down, moving down one of them at a time. */
    private void stitch(List<Integer> left, List<Integer> right, List<Network.Arc> all, Dice dice) {
        int i = 0;
        int j = 0;
        while (i < left.size() && j < right.size()) {
            all.add(arc(left.get(i), right.get(j), dice));
            if (j == right.size() - 1 || (i < left.size() - 1 && dice.between(0, 1) == 0)) {
                i++;
            } else {
                j++;
            }
        }
    }

    /** Arcs at the source and the sink get the better of two draws, so that the tightest cut tends to lie within. */
    private Network.Arc arc(int from, int to, Dice dice) {
        int capacity = dice.in(capacities);
        boolean outer = from == 0 || to == nodes - 1;
        return new Network.Arc(from, to, Rational.of(outer ? Math.max(capacity, dice.in(capacities)) : capacity));
    }

    /** Whether both ends keep a way in and a way out without an arc; the source and the sink keep two. */
    private boolean isSpare(Network.Arc arc, List<Network.Arc> kept) {
        long out = kept.stream().filter(other -> other.from() == arc.from()).count();
        long in = kept.stream().filter(other -> other.to() == arc.to()).count();
        return out > (arc.from() == 0 ? 2 : 1) && in > (arc.to() == nodes - 1 ? 2 : 1);
    }

    /** Fills up to so many random forward paths, as someone would who never undoes any flow. */
    static Flow greedyFlow(Network network, int paths, Dice dice) {
        Flow flow = Flow.zero(network);
        for (int count = 0; count < paths; count++) {
            List<Integer> path = new ArrayList<>(List.of(network.source()));
            if (!wander(flow, path, dice)) {
                break;
            }
            flow = flow.push(path, flow.bottleneck(path));
        }
        return flow;
    }

    private static boolean wander(Flow flow, List<Integer> path, Dice dice) {
        int last = path.get(path.size() - 1);
        if (last == flow.network().sink()) {
            return true;
        }
        List<Integer> onward = List.copyOf(flow.aheadOf(Set.of(last)));
        for (int index : dice.distinct(onward.size(), onward.size())) {
            path.add(onward.get(index));
            if (wander(flow, path, dice)) {
                return true;
            }
            path.remove(path.size() - 1);
        }
        return false;
    }

    /** Whether the source alone, or all but the sink, is a minimum cut that could be guessed. */
    static boolean hasPlainCut(Flow maximum) {
        Network network = maximum.network();
        return Stream.of(Set.of(network.source()), network.otherSide(Set.of(network.sink())))
                .anyMatch(side -> network.capacityOf(side).equals(maximum.value()));
    }
}

package pivotlab.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** An amount on each arc of a network. A student's may break a capacity, and then that arc has no room. */
public record Flow(Network network, Vector amounts) {
    /** One step of the method: the flow before it, and what it sends along which path. */
    public record Augmentation(Flow before, List<Integer> path, Rational amount) {
        public Flow after() {
            return before.push(path, amount);
        }
    }

    public static Flow zero(Network network) {
        return new Flow(network, Vector.zero(network.arcs().size()));
    }

    public Rational value() {
        return netOutflow(network.source());
    }

    public Rational netOutflow(int node) {
        Rational net = Rational.ZERO;
        for (int i = 0; i < amounts.size(); i++) {
            if (network.arcs().get(i).from() == node) {
                net = net.add(amounts.get(i));
            } else if (network.arcs().get(i).to() == node) {
                net = net.subtract(amounts.get(i));
            }
        }
        return net;
    }

    /** The unused capacity of the arc from one node to another; 0 if there is no such arc. */
    public Rational spare(int from, int to) {
        int index = network.indexOf(from, to);
        return index < 0 ? Rational.ZERO : spare(index).max(Rational.ZERO);
    }

    private Rational spare(int index) {
        return network.arcs().get(index).capacity().subtract(amounts.get(index));
    }

    /** How much more can go from one node to another: forward into spare capacity, or backward by undoing flow. */
    public Rational room(int from, int to) {
        return spare(from, to).add(carried(to, from));
    }

    private Rational carried(int from, int to) {
        int index = network.indexOf(from, to);
        return index < 0 ? Rational.ZERO : amounts.get(index).max(Rational.ZERO);
    }

    /** The room at each step of a path. */
    public List<Rational> rooms(List<Integer> path) {
        return IntStream.range(1, path.size())
                .mapToObj(i -> room(path.get(i - 1), path.get(i)))
                .toList();
    }

    public Rational bottleneck(List<Integer> path) {
        return Collections.min(rooms(path));
    }

    /** Sends an amount along a path, whether or not there is room. An arc must join each node to the next. */
    public Flow push(List<Integer> path, Rational amount) {
        List<Rational> pushed = new ArrayList<>(amounts.entries());
        for (int i = 1; i < path.size(); i++) {
            int forward = network.indexOf(path.get(i - 1), path.get(i));
            int backward = network.indexOf(path.get(i), path.get(i - 1));
            Rational undone = forward < 0 ? amount : amount.min(carried(path.get(i), path.get(i - 1)));
            if (backward >= 0) {
                pushed.set(backward, pushed.get(backward).subtract(undone));
            }
            if (forward >= 0) {
                pushed.set(forward, pushed.get(forward).add(amount.subtract(undone)));
            }
        }
        return new Flow(network, new Vector(pushed));
    }

    /** The nodes outside a set that a step with room reaches from it. */
    public Set<Integer> beyond(Set<Integer> labelled) {
        Set<Integer> next = aheadOf(labelled);
        for (int i = 0; i < amounts.size(); i++) {
            Network.Arc arc = network.arcs().get(i);
            if (amounts.get(i).signum() > 0 && labelled.contains(arc.to()) && !labelled.contains(arc.from())) {
                next.add(arc.from());
            }
        }
        return next;
    }

    /** Those of {@link #beyond} that a forward arc reaches. */
    public Set<Integer> aheadOf(Set<Integer> labelled) {
        Set<Integer> next = new TreeSet<>();
        for (int i = 0; i < amounts.size(); i++) {
            if (network.arcs().get(i).leaves(labelled) && spare(i).signum() > 0) {
                next.add(network.arcs().get(i).to());
            }
        }
        return next;
    }

    /** The nodes that each round of labelling adds, from the source alone until there are no more. */
    public List<Set<Integer>> allRounds() {
        return rounds(this::beyond);
    }

    /** The rounds as far as the one that labels the sink, if any does. */
    public List<Set<Integer>> rounds() {
        List<Set<Integer>> rounds = allRounds();
        for (int i = 0; i < rounds.size(); i++) {
            if (rounds.get(i).contains(network.sink())) {
                return rounds.subList(0, i + 1);
            }
        }
        return rounds;
    }

    private List<Set<Integer>> rounds(UnaryOperator<Set<Integer>> step) {
        List<Set<Integer>> rounds = new ArrayList<>();
        Set<Integer> labelled = new HashSet<>();
        for (Set<Integer> next = Set.of(network.source()); !next.isEmpty(); next = step.apply(labelled)) {
            rounds.add(next);
            labelled.addAll(next);
        }
        return rounds;
    }

    /** Every node that can be labelled. For a maximum flow, this is the source's side of a minimum cut. */
    public Set<Integer> reached() {
        return union(allRounds());
    }

    /** What labelling reaches if it overlooks backward arcs. */
    public Set<Integer> reachedForward() {
        return union(rounds(this::aheadOf));
    }

    public static Set<Integer> union(List<Set<Integer>> rounds) {
        return rounds.stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
    }

    public boolean isMaximum() {
        return !reached().contains(network.sink());
    }

    /** An augmenting path with the fewest arcs, traced back from the sink through the rounds. */
    public Optional<List<Integer>> shortestPath() {
        List<Set<Integer>> rounds = rounds();
        if (!rounds.get(rounds.size() - 1).contains(network.sink())) {
            return Optional.empty();
        }
        Deque<Integer> path = new ArrayDeque<>(List.of(network.sink()));
        for (int i = rounds.size() - 2; i >= 0; i--) {
            int next = path.getFirst();
            path.addFirst(rounds.get(i).stream()
                    .filter(node -> room(node, next).signum() > 0)
                    .findFirst()
                    .orElseThrow());
        }
        return Optional.of(List.copyOf(path));
    }

    /** The steps to a maximum flow. Shortest paths bound their number, whatever the capacities. */
    public List<Augmentation> augmentations() {
        List<Augmentation> steps = new ArrayList<>();
        Flow flow = this;
        for (Optional<List<Integer>> path = shortestPath(); path.isPresent(); path = flow.shortestPath()) {
            Augmentation step = new Augmentation(flow, path.get(), flow.bottleneck(path.get()));
            steps.add(step);
            flow = step.after();
        }
        return steps;
    }

    public Flow maximised() {
        List<Augmentation> steps = augmentations();
        return steps.isEmpty() ? this : steps.get(steps.size() - 1).after();
    }
}

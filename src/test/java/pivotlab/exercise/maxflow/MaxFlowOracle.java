package pivotlab.exercise.maxflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.math.IndexLists;
import pivotlab.network.Flow;
import pivotlab.network.Network;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;
import pivotlab.testing.GraphLibrary;
import pivotlab.testing.Oracle;
import pivotlab.testing.Specs;

/** Takes the maximum from JGraphT, and replays answers on a table of the room between each two nodes. */
public final class MaxFlowOracle implements Oracle {
    @Override
    public void checkDraw(Section options, Section random, Problem problem) {
        Flow flow = flowOf(problem);
        Network network = flow.network();
        assertThat(network.size()).isEqualTo(random.get("nodes", "").integer(0, 99));
        assertThat(random.get("arcs", "").range(0, 99).contains(network.arcs().size()))
                .isTrue();
        Range capacities = random.get("capacities", "").range(0, 99);
        assertThat(network.arcs())
                .allMatch(arc -> capacities.contains(arc.capacity().numerator().intValue()));
        List<ModelEntry> key = problem.modelAnswer();
        assertThat(isMinimumCut(network, IndexLists.all(network.size() - 1))
                        && key.get(key.size() - 1).key().equals("cut"))
                .isFalse();
        if (problem instanceof LabellingProblem) {
            assertThat(flow.rounds()).isNotEqualTo(Flow.zero(network).rounds());
            assertThat(random.get("rounds", "").range(0, 99).contains(key.size() - 3))
                    .isTrue();
        } else {
            assertThat(random.get("paths", "").range(0, 99).contains(key.size() / 2 - 1))
                    .isTrue();
            assertThat(isMinimumCut(network, List.of(network.source()))).isFalse();
            boolean goesBackward = key.stream()
                    .filter(entry -> entry.key().equals("path"))
                    .map(Specs::indices)
                    .anyMatch(path -> IntStream.range(1, path.size())
                            .anyMatch(i -> network.hasArc(path.get(i), path.get(i - 1))));
            assertThat(goesBackward || random.find("start").isEmpty()).isTrue();
        }
        assertThat(isRight(flow, key)).isTrue();
    }

    @Override
    public boolean isAlsoRight(Problem problem, ModelEntry changed) {
        return Specs.answersWith(problem, changed).stream().anyMatch(answer -> isRight(flowOf(problem), answer));
    }

    private static Flow flowOf(Problem problem) {
        return (problem instanceof AugmentProblem augment ? augment.start() : ((LabellingProblem) problem).start())
                .flow();
    }

    private static boolean isRight(Flow flow, List<ModelEntry> answer) {
        Network network = flow.network();
        int[][] room = new int[network.size()][network.size()];
        int value = 0;
        for (int i = 0; i < network.arcs().size(); i++) {
            Network.Arc arc = network.arcs().get(i);
            int amount = flow.amounts().get(i).numerator().intValue();
            room[arc.from()][arc.to()] += arc.capacity().numerator().intValue() - amount;
            room[arc.to()][arc.from()] += amount;
            value += arc.from() == network.source() ? amount : 0;
        }
        boolean labelling = answer.get(0).key().equals("labelled");
        boolean right = !labelling || areRounds(network, room, answer);
        for (int i = 0; i < answer.size(); i++) {
            ModelEntry entry = answer.get(i);
            if (entry.key().equals("path")) {
                int amount = labelling ? 1 : Integer.parseInt(answer.get(i + 1).text());
                right &= send(network, room, Specs.indices(entry), amount);
                value += amount;
            }
            boolean maximum = value == GraphLibrary.maximumFlow(network);
            right &= switch (entry.key()) {
                case "value" -> maximum && Integer.parseInt(entry.text()) == value;
                case "maximum" -> maximum == entry.text().equals("yes");
                case "cut" -> isMinimumCut(network, Specs.indices(entry));
                default -> true;
            };
        }
        return right;
    }

    private static boolean send(Network network, int[][] room, List<Integer> path, int amount) {
        boolean fits = path.get(0) == network.source() && path.get(path.size() - 1) == network.sink();
        for (int i = 1; fits && i < path.size(); i++) {
            fits = room[path.get(i - 1)][path.get(i)] >= amount;
            room[path.get(i - 1)][path.get(i)] -= amount;
            room[path.get(i)][path.get(i - 1)] += amount;
        }
        return fits;
    }

    private static boolean areRounds(Network network, int[][] room, List<ModelEntry> answer) {
        Set<Integer> labelled = new HashSet<>(List.of(network.source()));
        for (ModelEntry entry : answer.subList(0, answer.size() - 2)) {
            Set<Integer> due = next(room, labelled);
            Set<Integer> added = new HashSet<>(Specs.indices(entry));
            added.removeAll(labelled);
            if (!due.containsAll(added) || !(added.isEmpty() || added.equals(due) || added.contains(network.sink()))) {
                return false;
            }
            labelled.addAll(added);
        }
        return labelled.contains(network.sink()) || next(room, labelled).isEmpty();
    }

    private static Set<Integer> next(int[][] room, Set<Integer> labelled) {
        return IntStream.range(0, room.length)
                .filter(to -> !labelled.contains(to) && labelled.stream().anyMatch(from -> room[from][to] > 0))
                .boxed()
                .collect(Collectors.toSet());
    }

    private static boolean isMinimumCut(Network network, List<Integer> side) {
        double capacity = network.arcs().stream()
                .filter(arc -> side.contains(arc.from()) && !side.contains(arc.to()))
                .mapToDouble(arc -> arc.capacity().toDouble())
                .sum();
        return side.contains(network.source())
                && !side.contains(network.sink())
                && capacity == GraphLibrary.maximumFlow(network);
    }
}

package pivotlab.exercise.graph;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.answer.NodeList;
import pivotlab.answer.Nodes;
import pivotlab.answer.Slot;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.marking.YesOrNo;
import pivotlab.messages.Message;
import pivotlab.network.Edge;
import pivotlab.network.SearchForest;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Unreadable;

/** A graph that has either a two-colouring or an odd cycle. */
record ColouringProblem(NamedGraph named) implements Problem {
    static final Key BIPARTITE = Key.line("bipartite", "is bipartite", "two-colourable", "two-colorable", "conclusion");
    static final Key SIDE = Key.line("side", "sides", "colouring", "coloring", "colours", "colors", "partition");
    static final Key CYCLE = Key.line("cycle", "odd cycle");

    /**
     * The worked solution.
     *
     * @param side the vertices of the even levels
     * @param clash an edge within a level; absent, like the cycle that it closes, if the graph is bipartite
     */
    record Solution(
            List<List<String>> levels,
            List<String> side,
            Optional<List<String>> clash,
            Optional<List<String>> cycle,
            Diagram diagram) {}

    private SearchForest search() {
        return SearchForest.of(named.graph(), 0);
    }

    private Optional<List<Integer>> oddCycle() {
        SearchForest search = search();
        return search.levelEdge(named.graph()).map(search::cycleThrough);
    }

    @Override
    public Node.Mapping options() {
        return Task.COLOURING.asOptions();
    }

    @Override
    public Node.Mapping given() {
        return named.given();
    }

    @Override
    public List<Slot<?>> slots() {
        return List.of(YesOrNo.slot(BIPARTITE, "bipartite"), side(named), cycle(named));
    }

    @Override
    public NamedGraph.Statement statement() {
        return named.statement(Task.COLOURING, Optional.empty());
    }

    @Override
    public Solution solution() {
        SearchForest search = search();
        Optional<List<Integer>> cycle = oddCycle();
        return new Solution(
                named.levels(search),
                named.names().formulas(search.evenSide()),
                search.levelEdge(named.graph()).map(named::shown),
                cycle.map(named.names()::formulas),
                named.diagram(search.evenSide(), cycle.map(Edge::around).orElse(List.of())));
    }

    @Override
    public List<ModelEntry> modelAnswer() {
        Optional<List<Integer>> cycle = oddCycle();
        return cycle.isEmpty()
                ? List.of(
                        ModelEntry.of(BIPARTITE, "yes"),
                        ModelEntry.of(SIDE, named.names().set(search().evenSide())))
                : List.of(ModelEntry.of(BIPARTITE, "no"), ModelEntry.of(CYCLE, named.writtenCycle(cycle.get())));
    }

    @Override
    public Marks mark(Marking marking) {
        return new ColouringMarker(named, search(), oddCycle()).mark(marking);
    }

    /** The vertices of one colour, those of both, or the colour of each vertex in order. */
    static Slot<Set<Integer>> side(NamedGraph named) {
        Nodes vertices = named.vertices();
        return new Slot<>(SIDE, vertices.colours().or(vertices.lists().map(list -> firstColour(list, named.size()))));
    }

    static Slot<List<Integer>> cycle(NamedGraph named) {
        return new Slot<>(CYCLE, named.vertices().cycle());
    }

    private static Set<Integer> firstColour(NodeList list, int size) {
        List<Set<Integer>> sets =
                list.sets().size() == 1 && list.all().size() == size ? list.setsAcrossDash() : list.sets();
        boolean isSplit = sets.size() == 2
                && Collections.disjoint(sets.get(0), sets.get(1))
                && sets.get(0).size() + sets.get(1).size() == size;
        if (sets.size() > 1 && !isSplit) {
            throw new Unreadable(Message.of("graph.unreadable-sides"));
        }
        if (sets.get(0).size() == size && !list.isEven()) {
            throw new Unreadable(Message.of("graph.sides-run-together"));
        }
        return sets.get(0);
    }
}

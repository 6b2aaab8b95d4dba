package pivotlab.exercise.graph;

import java.util.Set;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Wanted;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.math.IndexLists;
import pivotlab.network.Graph;
import pivotlab.network.SearchForest;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/**
 * Draws a connected graph that suits a task.
 *
 * @param steps the worked solution's levels for a breadth-first search, or its cycles
 */
record GraphGenerator(Task task, int vertices, Range edges, Range steps, Wanted bipartite) implements Generator {
    static GraphGenerator read(Task task, Section random) {
        // Six vertices leave no room for an odd cycle without a triangle, among so many edges.
        int fewest = task == Task.COLOURING ? 7 : 6;
        int vertices = random.integer("vertices", usualVertices(task), fewest, task == Task.TRIANGLE ? 10 : 12);
        int least = task == Task.TRIANGLE ? TriangleProblem.leastEdges(vertices) : vertices + 1;
        Range usual =
                switch (task) {
                    case ADJACENCY, BREADTH_FIRST, COLOURING -> new Range(vertices + 2, vertices + 4);
                    case CYCLES -> new Range(vertices + 3, vertices + 5);
                    case TRIANGLE -> new Range(least, least);
                };
        Range edges = random.range("edges", usual, least, Math.min(30, vertices * (vertices - 1) / 2 - 1));
        Range steps =
                switch (task) {
                    case BREADTH_FIRST -> random.range("depth", new Range(3, 4), 2, 8);
                    case CYCLES -> random.range("cycles", new Range(3, 3), 2, 10);
                    case ADJACENCY, COLOURING, TRIANGLE -> new Range(0, 0);
                };
        Wanted bipartite = task == Task.COLOURING ? Wanted.read(random, "bipartite") : Wanted.EITHER;
        return new GraphGenerator(task, vertices, edges, steps, bipartite);
    }

    private static int usualVertices(Task task) {
        return switch (task) {
            case ADJACENCY -> 6;
            case TRIANGLE -> 7;
            case CYCLES -> 8;
            case BREADTH_FIRST, COLOURING -> 9;
        };
    }

    @Override
    public int patience() {
        return 20_000;
    }

    @Override
    public Draw draw(Dice dice) {
        RandomGraphs graphs = new RandomGraphs(vertices, dice.in(edges), dice);
        Graph graph =
                switch (task) {
                    case ADJACENCY, BREADTH_FIRST -> graphs.among(pair -> true);
                    case COLOURING -> graphs.nearlyBipartite(bipartite.isYes(dice) ? 0 : 1);
                    case CYCLES -> graphs.even();
                    case TRIANGLE ->
                        graphs.nearlyBipartite(
                                graphs.edges() - TriangleProblem.leastEdges(vertices) + dice.between(1, 3));
                };
        if (graph.edges().size() != graphs.edges() || !graph.isConnected()) {
            return new Draw.Rejected("edges", "no connected graph of the task's kind with that many edges");
        }
        NamedGraph named = new NamedGraph(NodeNames.numbered(vertices), graph);
        return switch (task) {
            case ADJACENCY -> adjacency(named);
            case BREADTH_FIRST -> breadthFirst(named, dice.between(0, vertices - 1));
            case COLOURING -> colouring(named, bipartite.isYes(dice));
            case CYCLES ->
                steps.contains(graph.cycles().size())
                        ? new Draw.Accepted(new CyclesProblem(named))
                        : new Draw.Rejected("cycles", "another number of cycles");
            case TRIANGLE -> triangle(named);
        };
    }

    private static Draw adjacency(NamedGraph named) {
        return Set.copyOf(named.graph().degrees()).size() > 1
                ? new Draw.Accepted(new AdjacencyProblem(named))
                : new Draw.Rejected("edges", "the same degree at every vertex");
    }

    private Draw breadthFirst(NamedGraph named, int root) {
        SearchForest search = SearchForest.of(named.graph(), root);
        if (!steps.contains(search.height())) {
            return new Draw.Rejected("depth", "another depth");
        }
        if (search.levelEdge(named.graph()).isEmpty()) {
            return new Draw.Rejected("edges", "no edge within a level, which is what tempts a wrong tree");
        }
        BreadthFirstMarker marker = new BreadthFirstMarker(named, root, search);
        if (marker.isTree(marker.firstEdges())) {
            return new Draw.Rejected("edges", "a tree that is just the first edges of the list");
        }
        return new Draw.Accepted(new BreadthFirstProblem(named, root));
    }

    private static Draw colouring(NamedGraph named, boolean yes) {
        Graph graph = named.graph();
        if (SearchForest.of(graph, 0).levelEdge(graph).isEmpty() != yes) {
            return new Draw.Rejected("bipartite", "the other answer");
        }
        if (graph.edges().stream()
                .anyMatch(edge -> !graph.commonNeighbours(edge).isEmpty())) {
            return new Draw.Rejected("edges", "a triangle, which settles it at a glance");
        }
        if (named.plainSides().stream()
                .anyMatch(side -> named.clashes(side).isEmpty() || named.isOneVertexFromASide(side))) {
            return new Draw.Rejected("edges", "a colouring that follows the numbers of the vertices");
        }
        return new Draw.Accepted(new ColouringProblem(named));
    }

    private Draw triangle(NamedGraph named) {
        Graph graph = named.graph();
        if (TriangleProblem.degreeSum(graph, graph.edges().get(0)) > vertices || named.isCycle(IndexLists.all(3))) {
            return new Draw.Rejected("edges", "an answer in the first edge or the first three vertices");
        }
        long light = graph.edges().stream()
                .filter(edge -> TriangleProblem.degreeSum(graph, edge) <= vertices)
                .count();
        return 4 * light >= graph.edges().size()
                ? new Draw.Accepted(new TriangleProblem(named))
                : new Draw.Rejected("edges", "so many edges that nearly any will do");
    }
}

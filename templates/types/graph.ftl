[#import "/common/words.ftl" as words]
[#import "/common/nodes.ftl" as nodes]
[#assign title = "Graphs"]

[#macro edges list]
  [@words.series list; edge][@nodes.chain edge/][/@words.series][#t]
[/#macro]

[#macro cycle vertices]
  [@nodes.chain vertices + [vertices[0]]/][#t]
[/#macro]

[#-- A number under each vertex. --]
[#macro numbers problem name values]
  [@words.table [[r"\text{vertex}"] + problem.vertices, [r"\text{" + name + "}"] + values.entries]/]
[/#macro]

[#macro statement problem]
  [@doc.p]This graph has the vertices [@nodes.names problem.vertices/], and the edges [@edges problem.edges/].[/@doc.p]
  [@doc.diagram problem.diagram/]
  [#if problem.task == "adjacency"]
    [@doc.part "a"]Write its adjacency matrix, with the rows and columns in the order of the vertices above.[/@doc.part]
    [@doc.part "b"]Give the degree of each vertex, in the same order.[/@doc.part]
  [#elseif problem.task == "breadth-first"]
    [@doc.part "a"]
      Search it breadth first from the root $[=problem.root]$, a level at a time, and give the edges of your tree. A vertex
      may hang from any of its neighbours on the level before.
    [/@doc.part]
    [@doc.part "b"]Give the distance of each vertex from the root, in the order of the vertices above.[/@doc.part]
  [#elseif problem.task == "colouring"]
    [@doc.p]
      Is it bipartite: can its vertices take two colours so that every edge joins different ones? If so, give the
      vertices of one colour. If not, give a cycle with an odd number of edges.
    [/@doc.p]
  [#elseif problem.task == "cycles"]
    [@doc.p]
      Every vertex has an even degree. Split the edges into cycles, so that each edge is in exactly one. A cycle passes
      through no vertex twice.
    [/@doc.p]
  [#else]
    [@doc.p]
      With $n = [=problem.vertices?size]$ vertices and $[=problem.edges?size] > n^2 / 4$ edges, it must have a triangle.
    [/@doc.p]
    [@doc.part "a"]Give the degree of each vertex, in the order of the vertices above.[/@doc.part]
    [@doc.part "b"]Find an edge whose ends have degrees that add up to more than $n$.[/@doc.part]
    [@doc.part "c"]Give the three vertices of a triangle.[/@doc.part]
  [/#if]
[/#macro]

[#macro solution problem solution]
  [#if problem.task == "adjacency"][@adjacency problem solution/]
  [#elseif problem.task == "breadth-first"][@breadthFirst problem solution/]
  [#elseif problem.task == "colouring"][@colouring problem solution/]
  [#elseif problem.task == "cycles"][@cycles solution/]
  [#else][@triangle problem solution/]
  [/#if]
[/#macro]

[#macro adjacency problem solution]
  [@doc.p]
    The row of a vertex has a 1 in the column of each of its neighbours, and 0 elsewhere.
    [#if solution.firstNeighbours?has_content]
      For example, vertex $[=problem.vertices[0]]$ is joined to [@nodes.names solution.firstNeighbours/].
    [/#if]
    Each edge is in the rows of both its ends, so the matrix is symmetric.
  [/@doc.p]
  [@doc.display]A = [=solution.matrix][/@doc.display]
  [@doc.p]
    A degree counts the edges at a vertex, so it is the sum of that vertex's row. As a check, the degrees add up to
    [=2 * problem.edges?size], which is twice the number of edges.
  [/@doc.p]
  [@doc.result]The degrees are [=solution.degrees].[/@doc.result]
[/#macro]

[#macro breadthFirst problem solution]
  [@doc.p]
    Level 0 is the root. The next level is always the neighbours of the last that have not been reached yet, and each
    keeps one edge that reaches it. A vertex's level is its distance, since a shorter path would have reached it sooner.
  [/@doc.p]
  [#list solution.levels as level]
    [@doc.p]**Level [=level?counter]** is $[@nodes.set level.vertices/]$, reached by [@edges level.edges/].[/@doc.p]
  [/#list]
  [@doc.diagram solution.diagram]The tree is bold, and its root is shaded.[/@doc.diagram]
  [@doc.result]
    The distances are [=solution.distances]. Any tree that hangs each vertex from the level before is just as right.
  [/@doc.result]
[/#macro]

[#macro colouring problem solution]
  [@doc.p]
    Search breadth first from [@nodes.names solution.levels[0]/]. The levels are
    [@words.series solution.levels; level]$[@nodes.set level/]$[/@words.series]. Colours must alternate along the search's
    edges, so give one to the even levels and the other to the odd levels. No edge can skip a level, so only an edge
    within a level can go wrong.
  [/@doc.p]
  [#if solution.cycle??]
    [@doc.p]
      The edge [@nodes.chain solution.clash/] does. Follow the search back from both of its ends until they meet. The two
      paths are equally long, so with that edge they close a cycle of odd length, round which two colours cannot alternate.
    [/@doc.p]
    [@doc.diagram solution.diagram]The even levels are shaded, and the odd cycle is bold.[/@doc.diagram]
    [@doc.result]
      The graph is **not bipartite**: the cycle [@cycle solution.cycle/] has [=solution.cycle?size] edges. Any other odd
      cycle is just as right.
    [/@doc.result]
  [#else]
    [@doc.p]There is no such edge.[/@doc.p]
    [@doc.diagram solution.diagram]Every edge joins a shaded vertex to a white one.[/@doc.diagram]
    [@doc.result]
      The graph is **bipartite**: $[@nodes.set solution.side/]$ takes one colour, and the rest take the other.
    [/@doc.result]
  [/#if]
[/#macro]

[#macro cycles solution]
  [@doc.p]
    Walk along unused edges. Since the degrees are even, a vertex that you enter for the first time has a way out, so the
    walk must meet itself and close a cycle. Take that cycle away. Each of its vertices loses two edges, so the degrees
    stay even, and you can go on until no edge is left.
  [/@doc.p]
  [#list solution.steps as step]
    [@doc.p]
      **Cycle [=step?counter].**
      [#if step?is_last]
        The edges that are left form [@cycle step.cycle/].
      [#elseif step.walk?size == step.cycle?size + 1]
        The walk [@nodes.chain step.walk/] comes back to its start.
      [#else]
        The walk [@nodes.chain step.walk/] meets itself, and closes [@cycle step.cycle/].
      [/#if]
    [/@doc.p]
    [#if !step?is_last || step?is_first]
      [@doc.diagram step.diagram]Cycle [=step?counter] is bold[#if !step?is_first], and edges already used are faint[/#if].[/@doc.diagram]
    [/#if]
  [/#list]
  [@doc.result]
    The edges split into [@words.series solution.steps; step][@cycle step.cycle/][/@words.series]. Any other split into
    cycles is just as right.
  [/@doc.result]
[/#macro]

[#macro triangle problem solution]
  [#local n = problem.vertices?size m = problem.edges?size]
  [@numbers problem "degree" solution.degrees/]
  [@doc.p]
    Add up $d(u) + d(v)$ over all edges $uv$. Each degree $d$ is counted $d$ times, so the total is the sum of the squares
    of the degrees, [=solution.squares]. That is more than $[=m] \cdot [=n] = [=m * n]$, so at some edge the sum exceeds
    $n = [=n]$. By the Cauchy–Schwarz inequality this happens whenever there are more than $n^2 / 4$ edges.
  [/@doc.p]
  [@doc.p]
    At the edge [@nodes.chain solution.triangle[0..1]/] the sum is
    $[=solution.endDegrees[0]] + [=solution.endDegrees[1]] > [=n]$. The two lists of neighbours are together longer than the
    list of all vertices, so some vertex is in both: $[=solution.triangle[2]]$ is.
  [/@doc.p]
  [@doc.diagram solution.diagram]The shaded ends of the edge share a neighbour.[/@doc.diagram]
  [@doc.result]
    The edge [@nodes.chain solution.triangle[0..1]/] lies in the triangle [@cycle solution.triangle/]. Any other such
    edge, and any other triangle, is just as right.
  [/@doc.result]
[/#macro]

[#macro entries problem]
  [#local a = problem.examples[0] b = problem.examples[1] c = problem.examples[2]]
  [#if problem.task == "adjacency"]
    [@doc.example key="matrix" lines=["0 1 ...", "1 0 ...", "..."]]Write the matrix a row a line:[/@doc.example]
    [@doc.example key="degrees" lines=["(3, 2, ...)"]]List the degrees in the order of the vertices:[/@doc.example]
    [@doc.blank keys=["matrix", "degrees"]/]
  [#elseif problem.task == "breadth-first"]
    [@doc.example key="tree" lines=[a + "-" + b + ", " + a + "-" + c + ", ..."]]List the edges of the tree in any order:[/@doc.example]
    [@doc.example key="distances" lines=["(2, 0, ...)"]]List the distances in the order of the vertices, the root's too:[/@doc.example]
    [@doc.blank keys=["tree", "distances"]/]
  [#elseif problem.task == "colouring"]
    [@doc.example key="side" lines=["{" + a + ", " + c + ", ...}"]]Answer `yes` or `no`. For a yes, give the vertices of one colour:[/@doc.example]
    [@doc.example key="cycle" lines=[[a, c, b, "...", a]?join("-")]]For a no, give the vertices of an odd cycle in order:[/@doc.example]
    [@doc.blank keys=["bipartite", "side", "cycle"]/]
  [#elseif problem.task == "cycles"]
    [@doc.example key="cycle" lines=[[a, c, b, "...", a]?join("-")]]
      Give the vertices of each cycle in order. Use as many entries as you need, and copy more if they run out.
    [/@doc.example]
    [@doc.blank keys=["cycle"] times=6/]
  [#else]
    [@doc.example key="degrees" lines=["(3, 2, ...)"]]List the degrees in the order of the vertices:[/@doc.example]
    [@doc.example key="edge" lines=[a + "-" + b]]Give the edge by its ends:[/@doc.example]
    [@doc.example key="triangle" lines=["{" + problem.examples?join(", ") + "}"]]Give the triangle by its vertices:[/@doc.example]
    [@doc.blank keys=["degrees", "edge", "triangle"]/]
  [/#if]
[/#macro]

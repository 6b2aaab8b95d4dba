[#import "/common/words.ftl" as words]
[#assign title = "Vertices and bases"]

[#macro withSlacks problem]
  the slack [=(problem.slacks?size == 1)?then("variable", "variables")] [@words.names problem.slacks/][#t]
[/#macro]

[#macro statement problem]
  [#local variables = problem.program.objective.variables]
  [#if problem.task == "graphical"]
    [@doc.p]Solve this program graphically.[/@doc.p]
    [@words.program problem.program/]
    [@doc.part "a"]Sketch the feasible region, and give the exact coordinates $[@words.tuple variables/]$ of all its vertices.[/@doc.part]
    [@doc.part "b"]Give an optimal point and its value.[/@doc.part]
  [#elseif problem.task == "basic-solutions"]
    [@doc.p]Add [@withSlacks problem/] to this program, and find all its basic solutions.[/@doc.p]
    [@words.program problem.program/]
    [@doc.p]
      Give each as a point $[@words.tuple variables/]$, in one of three lists: **feasible**, with every basic variable
      positive; **degenerate**, which is feasible with some basic variable 0; or **infeasible**.
    [/@doc.p]
  [#elseif problem.task == "to-vertex"]
    [@doc.p]The point $[@words.tuple variables/] = [=problem.x]$ is feasible for this program, but it is not a vertex.[/@doc.p]
    [@words.program problem.program/]
    [@doc.p]
      Move it to a vertex. Each move must stay feasible, must not lower the objective, and must keep tight every
      constraint and sign that is tight already. Give the direction of each move and the point where it ends. Then give
      the vertex and its value; it need not be optimal.
    [/@doc.p]
  [#else]
    [@doc.p]
      Add [@withSlacks problem/] to this program. Show that [@words.names problem.variables/] are never
      [=(problem.variables?size == 2)?then("both", "all")] [=problem.never].
    [/@doc.p]
    [@words.program problem.program/]
    [@doc.p]
      Give weights for $[@words.tuple problem.variables/]$, not all 0, such that
      [#if problem.never == "basic"]
        the weighted sum of their columns in the equations is the zero vector.
      [#else]
        the weighted sum of these variables is the same at every solution of the equations.
      [/#if]
      Each equation has the form $\text{left side} + \text{slack} = \text{right side}$.
    [/@doc.p]
  [/#if]
[/#macro]

[#macro graphical problem solution]
  [@doc.p]
    Number the constraints in order. Draw the line on which each is tight, and keep the side where it holds; the
    feasible region is what every side has in common.
  [/@doc.p]
  [@doc.figure solution.figure]
    The feasible region.
    [#if solution.best?size == 2]The heavy edge is optimal throughout.[#else]On the dashed line the objective has its optimal value.[/#if]
  [/@doc.figure]
  [@doc.p]
    The sketch shows which lines meet at each vertex. Solve their equations together to get its exact coordinates:
  [/@doc.p]
  [#local rows = [[r"\text{vertex}", r"\text{lines}", "z", ""]]]
  [#list solution.corners as corner]
    [#local lines]
      [#list corner.constraints as number]([=number])[#sep],\ [/#list]
      [#list corner.zeros as zero][#if corner.constraints?has_content || !zero?is_first],\ [/#if][=zero] = 0[/#list]
    [/#local]
    [#local rows += [[corner.point, lines, corner.value, corner.best?then(r"\text{best}", "")]]]
  [/#list]
  [@words.table rows/]
  [@doc.p]
    The objective $z$ is constant along each of a family of parallel lines. Slide one of them the way that $z$
    [=(problem.program.goal == "max")?then("rises", "falls")]: it last touches the region
    [#if solution.best?size == 2]along the edge between[#else]at[/#if] [@words.names solution.best/].
  [/@doc.p]
  [@doc.result]**Optimal** at [=solution.best[0]], with value [=solution.value].[/@doc.result]
[/#macro]

[#macro points list][#if list?has_content][#list list as point][=point][#sep], [/#list][#else]none[/#if][/#macro]

[#macro basicSolutions problem solution]
  [#local variables = problem.program.objective.variables]
  [#local all = variables + problem.slacks]
  [@doc.p]
    A basis has a variable for each equation, so it leaves out [=variables?size] of the [=all?size] variables. For each
    of the [=solution.choices?size] choices, set these to 0 and solve the equations for the others:
  [/@doc.p]
  [#local rows = [[r"\text{nonbasic}"] + all + [r"\text{point}", ""]]]
  [#list solution.choices as choice]
    [#local zeros][#list choice.nonbasic as variable][=variable][#sep], [/#list][/#local]
    [#if choice.solution??]
      [#local basic = choice.solution]
      [#local rows += [[zeros] + basic.values.entries + [basic.name, r"\text{" + basic.kind + "}"]]]
    [#else]
      [#local rows += [[zeros] + all?map(variable -> "") + ["", r"\text{no basis}"]]]
    [/#if]
  [/#list]
  [@words.table rows/]
  [@doc.p]
    A negative value makes a solution infeasible.
    [#if solution.degenerate?has_content]
      At a degenerate one, more than [=variables?size] of the variables are 0, so several bases can give the same point.
    [/#if]
    [#if solution.choices?filter(choice -> !choice.solution??)?has_content]
      Where the remaining columns are dependent, the equations do not settle them and there is no basis.
    [/#if]
  [/@doc.p]
  [@doc.result]
    **Feasible:** [@points solution.feasible/]. **Degenerate:** [@points solution.degenerate/].
    **Infeasible:** [@points solution.infeasible/].
  [/@doc.result]
  [#if solution.figure??]
    [@doc.figure solution.figure]
      A basic solution is a point where two lines cross. The feasible ones are the vertices of the shaded region.
    [/@doc.figure]
  [/#if]
[/#macro]

[#macro toVertex problem solution]
  [#local size = problem.x.entries?size]
  [@doc.p]
    At the start, the slacks are $[@words.tuple problem.slacks/] = [=solution.slacks]$ and the value is
    [=solution.startValue]. A vertex needs [=size] independent constraints or signs that are tight, and each move gains
    one.
  [/@doc.p]
  [#list solution.moves as move]
    [@doc.p]
      **Move [=move?counter].**
      [#if move.zeros?has_content]
        To keep [@words.names move.zeros/] at 0, the direction must have
        [@words.series move.equations; equation]$[=equation] = 0$[/@words.series]. Of a solution and its opposite, one does
        not lower the objective.
      [#else]
        Nothing is tight, so any direction that does not lower the objective will do.
      [/#if]
      Take $d = [=move.direction]$, along which it
      [#if move.gain.sign == 0]does not change[#else]rises at the rate [=move.gain][/#if]. After a step $t$, what falls is:
    [/@doc.p]
    [#local rows = [["", r"\text{value}", r"\text{needs}"]]]
    [#list move.limits as limit]
      [#local needs]t \le [=limit.step][/#local]
      [#local rows += [[limit.variable, limit.value, needs]]]
    [/#list]
    [@words.table rows/]
    [@doc.p]
      The longest step is $t = [=move.step]$. It leads to [=move.point], where [@words.names move.reached/]
      [=(move.reached?size == 1)?then("is", "are")] 0.
    [/@doc.p]
  [/#list]
  [@doc.p]No direction keeps [@words.names solution.zeros/] at 0, so this is a vertex.[/@doc.p]
  [@doc.result]
    The vertex [=solution.vertex] has the value [=solution.value]. Other directions may lead to other vertices, which
    are just as right.
  [/@doc.result]
  [#if solution.figure??]
    [@doc.figure solution.figure]The moves. On the dashed line the objective has its starting value.[/@doc.figure]
  [/#if]
[/#macro]

[#macro dependency problem solution]
  [#local basic = problem.never == "basic"]
  [@doc.p]
    [#if basic]
      In the equations, these variables have the columns
    [#else]
      Each slack is its right side less its left side:
    [/#if]
  [/@doc.p]
  [#if basic]
    [@doc.display][#list solution.members as member][=member.variable]\text{:}\ [=member.column.column][#sep], \qquad [/#list].[/@doc.display]
  [#else]
    [#list solution.members?filter(member -> problem.slacks?map(slack -> slack.name)?seq_contains(member.variable.name)) as member]
      [@doc.display][=member.variable] = [=member.expression][/@doc.display]
    [/#list]
  [/#if]
  [@doc.p]
    Give [@words.names problem.variables/] the weights
    [@words.series 1..solution.members?size; number]$k_{[=number]}$[/@words.series].
    [#if basic]In each row the sum must be 0:[#else]In the sum, each of the program's own variables must cancel:[/#if]
  [/@doc.p]
  [@doc.display][#list solution.equations as equation][=equation] = 0[#sep], \qquad [/#list].[/@doc.display]
  [@doc.p]
    One solution is [=solution.weights].
    [#if basic]
      So the columns are dependent. The columns of a basis are independent, so no basis holds all these variables.
    [#else]
      So $[=solution.combination] = [=solution.constant]$ at every solution of the equations. But nonbasic variables can
      be given any values at all, and the basic ones then follow. These variables cannot, so no basis leaves them all out.
    [/#if]
  [/@doc.p]
  [@doc.result]The weights are [=solution.weights], or any multiple of them but 0.[/@doc.result]
[/#macro]

[#macro solution problem solution]
  [#if problem.task == "graphical"]
    [@graphical problem solution/]
  [#elseif problem.task == "basic-solutions"]
    [@basicSolutions problem solution/]
  [#elseif problem.task == "to-vertex"]
    [@toVertex problem solution/]
  [#else]
    [@dependency problem solution/]
  [/#if]
[/#macro]

[#macro entries problem]
  [#if problem.task == "graphical"]
    [@doc.example key="vertices" lines=["(53/13, 41/13)", "(23/17, 29/17)"]]
      The sketch is not handed in. Give the vertices in any order, one a line, and write x as you write a vertex:
    [/@doc.example]
    [@doc.blank keys=["vertices", "x", "value"]/]
  [#elseif problem.task == "basic-solutions"]
    [@doc.example key="feasible" lines=["(53/13, 41/13, ...)", "(23/17, 29/17, ...)"]]
      Give each list a point a line, in any order, or `none`. A point's slacks may follow its coordinates:
    [/@doc.example]
    [@doc.blank keys=["feasible", "degenerate", "infeasible"]/]
  [#elseif problem.task == "to-vertex"]
    [@doc.example key="direction" lines=["(53/13, -41/13, ...)"]]
      Use as many of these pairs as you need, and copy more if they run out. Write a direction or a point as:
    [/@doc.example]
    [@doc.blank keys=["direction", "point"] times=problem.x.entries?size/]
    [@doc.blank keys=["vertex", "value"]/]
  [#else]
    [@doc.example key="weights" lines=["(53, -41, ...)"]]Give the weights of [@words.names problem.variables/], in that order:[/@doc.example]
    [@doc.blank keys=["weights"]/]
  [/#if]
[/#macro]

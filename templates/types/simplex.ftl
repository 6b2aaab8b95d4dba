[#import "/common/words.ftl" as words]
[#import "/common/pivots.ftl" as pivots]
[#assign title = "The simplex method"]

[#macro statement problem]
  [#local noun = pivots.noun(problem.notation)]
  [@doc.p]Solve this program by the simplex method.[/@doc.p]
  [@words.program problem.program/]
  [@doc.p]
    Start from the basis of the slack [=(problem.slacks?size == 1)?then("variable", "variables")]
    [@words.names problem.slacks/]. [@pivots.layout problem.notation/] [@pivots.demand problem.rule problem.order/]
  [/@doc.p]
  [@doc.p]
    Give each pivot and the [=noun] after it. Then give an optimal point and its value or, if the program is unbounded,
    a feasible point and a ray along which the objective grows for ever.
  [/@doc.p]
[/#macro]

[#macro solution problem solution]
  [#local noun = pivots.noun(problem.notation)]
  [#local point][@words.tuple problem.program.objective.variables/][/#local]
  [@doc.p]With the slack variables basic, the first [=noun] is[/@doc.p]
  [#list solution.pivots as step]
    [@pivots.pivot step step?counter problem.rule/]
  [/#list]
  [@pivots.state solution.last/]
  [#if solution.status == "optimal"]
    [@doc.p]
      No coefficient in the objective is [=pivots.improving(problem.notation)], so this [=noun] is optimal. Set the
      nonbasic variables to 0 and read off the others[#if problem.notation == "integer"], dividing by
      $d = [=solution.last.tableau.determinant]$[/#if]. As a check, the coefficients of the slack variables give the dual
      solution $y = [=solution.y]$, which has the same value.
      [#if solution.otherOptimum??]
        A nonbasic variable has the coefficient 0, so the optimum is not unique: pivoting on it reaches
        [=solution.otherOptimum], and every point between the two is optimal as well.
      [/#if]
    [/@doc.p]
    [@doc.result]**Optimal** at $[=point] = [=solution.x]$, with value [=solution.value].[/@doc.result]
  [#else]
    [@doc.p]
      Now [=solution.unlimited] may enter, but no basic variable falls as it grows, so no row limits it. With
      $[=solution.unlimited] = t$, the point $[=solution.x] + t\,[=solution.ray]$ is feasible for every $t \ge 0$, and the
      objective rises by [=solution.gain] for each unit of $t$.
    [/@doc.p]
    [@doc.result]**Unbounded** from $[=point] = [=solution.x]$, along the ray [=solution.ray].[/@doc.result]
  [/#if]
  [#if solution.figure??]
    [@doc.figure solution.figure]
      The feasible region and the path of the pivots[#if solution.status == "unbounded"], which ends in the ray[/#if].
      [#if solution.otherOptimum??]
        The heavy edge is optimal throughout.
      [#elseif solution.status == "optimal"]
        On the dashed line the objective has its optimal value.
      [/#if]
    [/@doc.figure]
  [/#if]
[/#macro]

[#macro entries problem]
  [#local noun = pivots.noun(problem.notation)]
  [@doc.example key="pivot" lines=["x17 enters, w19 leaves"]]Name each pivot:[/@doc.example]
  [#if problem.notation == "dictionary"]
    [@doc.example key=noun lines=["z = 41/13 + 23/17 x18 - w19", "x17 = 53/13 - 29/17 x18"]]
      Then give the dictionary after it, an equation a line:
    [/@doc.example]
  [#else]
    [#local columns = problem.order?map(variable -> variable.name)]
    [#local columns = (problem.notation == "z-row")?then(["z"], []) + columns + (problem.notation == "integer")?then(["z"], [])]
    [@doc.example key=noun lines=["23/17  -29/17  ...  |  53/13", "31/17   37/17  ...  |  41/13"]]
      Then give the tableau after it, a row a line, with the columns [=columns?join(", ")] and the right side:
    [/@doc.example]
  [/#if]
  [@doc.p]# Use as many of these pairs as you need, and copy more if they run out.[/@doc.p]
  [@doc.blank keys=["pivot", noun] times=4/]
  [@doc.example key="x" lines=["(53/13, 41/13, ...)"]]
    The status is `optimal` or `unbounded`. Give the value if it is optimal, and the ray if not. Write a point or a ray as:
  [/@doc.example]
  [@doc.blank keys=["status", "x", "value", "ray"]/]
[/#macro]

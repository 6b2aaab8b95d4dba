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
  [@pivots.examples problem.notation problem.order problem.slacks/]
  [@pivots.pairs pivots.noun(problem.notation) 4/]
  [@pivots.conclusions "`optimal` or `unbounded`"/]
[/#macro]

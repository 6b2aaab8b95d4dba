[#import "/common/words.ftl" as words]
[#assign title = "Complementary slackness"]

[#macro statement problem]
  [@doc.p]
    Is the point $[@words.tuple problem.program.objective.variables/] = [=problem.x]$ optimal for this program? Decide
    without pivoting.
  [/@doc.p]
  [@words.program problem.program/]
  [@doc.part "a"]
    Solve the complementary slackness equations for the multipliers $y = [@words.tuple problem.multipliers/]$ of the
    constraints, or say that they have no solution. If they have many, give just one, in numbers, and make it dual
    feasible if you can. Sign each multiplier as the rate at which the optimum changes with its right side.
  [/@doc.part]
  [@doc.part "b"]Say whether the point is optimal.[/@doc.part]
[/#macro]

[#-- Constraints with a point put in. --]
[#macro checks list]
  [#local rows = [[r"\text{constraint}", r"\text{left side}", ""]]]
  [#list list as check]
    [#local constraint][=check.left] [=check.relation] [=check.rightSide][/#local]
    [#local state = check.tight?then("tight", check.holds?then("holds with slack", "fails"))]
    [#local rows += [[constraint, check.value, r"\text{" + state + "}"]]]
  [/#list]
  [@words.table rows/]
[/#macro]

[#macro solution problem solution]
  [@doc.p]The dual program is[/@doc.p]
  [@words.program solution.dual/]
  [@doc.p]**The equations.** Put the point into each constraint of the original program:[/@doc.p]
  [@checks solution.rows/]
  [@doc.p]
    [#if solution.zeros?has_content]
      A constraint that is not tight has the multiplier 0, so
      $[#list solution.zeros as zero][=zero] = [/#list]0$.
    [#else]
      Every constraint is tight, so no multiplier is forced to be 0.
    [/#if]
    [#if solution.equations?has_content]
      Since [@words.series solution.equations; equation][=equation.variable][/@words.series]
      [=(solution.equations?size == 1)?then("is not 0, its dual constraint", "are not 0, their dual constraints")] must
      be tight:
    [/#if]
  [/@doc.p]
  [#if solution.equations?has_content]
    [@doc.display]
      [#list solution.equations as equation][=equation.left] = [=equation.rightSide][#sep], \qquad [/#list]
    [/@doc.display]
  [/#if]
  [@doc.p]
    [#if !solution.y??]
      These equations contradict one another, so no $y$ is complementary to the point.
    [#else]
      [#if !solution.many]
        The only solution is $y = [=solution.y]$.
      [#elseif solution.optimal]
        There are infinitely many solutions, so choose one that also meets the other dual constraints, such as
        $y = [=solution.y]$.
      [#else]
        There are infinitely many solutions, such as $y = [=solution.y]$.
      [/#if]
    [/#if]
  [/@doc.p]
  [#if solution.y??]
    [@doc.p]
      **Dual feasibility.**
      [#if solution.wrongSigns?has_content]
        The sign of [@words.names solution.wrongSigns/] is not one that the dual allows.
      [#else]
        Every multiplier has a sign that the dual allows.
      [/#if]
      [#if solution.remaining?has_content]The dual constraints not yet used give:[/#if]
    [/@doc.p]
    [#if solution.remaining?has_content][@checks solution.remaining/][/#if]
  [/#if]
  [@doc.p]
    [#if solution.optimal]
      So $y$ is dual feasible, and both programs reach the value [=solution.value].
    [#elseif !solution.feasible]
      Whatever the multipliers, the point is not feasible, so it cannot be optimal.
    [#else]
      [#if solution.many]No other solution is dual feasible either.[#elseif solution.y??]So $y$ is not dual feasible.[/#if]
      Indeed, the feasible point [=solution.better] has the value [=solution.betterValue], which is better than
      [=solution.value].
    [/#if]
  [/@doc.p]
  [@doc.result]
    [#if solution.y??]$y = [=solution.y]$.[#else]The equations have no solution.[/#if]
    The point is **[=solution.optimal?then("optimal", "not optimal")]**.
  [/@doc.result]
[/#macro]

[#macro entries problem]
  [@doc.example key="y" lines=["(27/2, -14, ...)"]]
    Give `none` for y if the equations have no solution, and `yes` or `no` for optimal. Give one y, in numbers:
  [/@doc.example]
  [@doc.blank keys=["y", "optimal"]/]
[/#macro]

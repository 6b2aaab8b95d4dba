[#import "/common/words.ftl" as words]
[#import "/common/pivots.ftl" as pivots]
[#assign title = "The two-phase method"]

[#macro statement problem]
  [#local noun = pivots.noun(problem.notation)]
  [@doc.p]Slack variables alone give no first vertex of this program. Solve it in two phases.[/@doc.p]
  [@words.program problem.program/]
  [@doc.p]
    [@pivots.slacks problem.slacks/] [@pivots.layout problem.notation/]
  [/@doc.p]
  [@doc.part "a"]
    Find a first vertex, or prove that there is none.
    [#if problem.method == "artificial"]
      Write each equation with a right side of at least 0. Add the artificial
      [=(problem.added?size == 1)?then("variable", "variables")] [@words.names problem.added/] to the left side of the
      equation with the same number, and maximise $z = [@firstObjective problem/]$.
      [#if noun == "tableau"]Keep every column until this phase ends.[/#if]
    [#elseif problem.method == "auxiliary"]
      Write each constraint with $\le$, subtract $x_0 \ge 0$ from its left side, and maximise $z = -x_0$.
      [#if noun == "tableau"]Put the column of $x_0$ before that of [=problem.order[0]].[/#if]
      In the first pivot, $x_0$ replaces the most negative variable.
    [#else]
      Start from the slack basis, with no new variable. While a basic variable is negative, let
      [#if problem.rule == "bland"]
        the first such variable leave, and the first variable that raises it enter.
      [#else]
        one such variable leave, and any variable that raises it enter.
      [/#if]
      There is no ratio test.
    [/#if]
  [/@doc.part]
  [@doc.part "b"]
    If there is a vertex,
    [#if problem.added?has_content]
      drop [@words.names problem.added/], go back to the program's own objective, and
    [/#if]
    finish by the simplex method.
  [/@doc.part]
  [@doc.p]
    [@pivots.demand problem.rule problem.firstOrder/] Give each pivot and the [=noun] after it.
    [#if problem.added?has_content]
      You may also give the first [=noun] of each phase, so that a slip in it can be found.
    [/#if]
    Then say whether the program is optimal, unbounded or infeasible, with an optimal point and its value, or a feasible
    point and a ray.
  [/@doc.p]
[/#macro]

[#macro firstObjective problem][#list problem.added as variable]-[=variable][/#list][/#macro]

[#macro solution problem solution]
  [#local noun = pivots.noun(problem.notation)]
  [@doc.step]Phase one[/@doc.step]
  [@doc.p]
    [#if problem.method == "artificial"]
      The program is feasible exactly when [@words.names problem.added/] can be brought to 0, so maximise
      $z = [@firstObjective problem/]$. Each artificial variable starts in the basis: use its equation to eliminate it
      from $z$. The first [=noun] is
    [#elseif problem.method == "auxiliary"]
      A large enough $x_0$ meets every constraint, and the program is feasible exactly when $x_0$ can be brought down to
      0. With $z = -x_0$, the first [=noun] is
    [#else]
      The slack basis is not feasible. Each pivot raises one negative variable to 0 and takes it out of the basis. Taking
      the smallest index each time makes sure that this ends. The first [=noun] is
    [/#if]
  [/@doc.p]
  [#list solution.phaseOne as step]
    [#if step.byColumn??]
      [@pivots.pivot step.byColumn step?counter problem.rule/]
    [#else]
      [@rowPivot problem step.byRow step?counter/]
    [/#if]
  [/#list]
  [@pivots.state solution.between/]
  [#if solution.vertex??]
    [@doc.p]
      [#if problem.added?has_content]
        Now $z = 0$ and no added variable is basic, so
      [#else]
        No basic variable is negative now, so
      [/#if]
      $[@words.tuple problem.program.objective.variables/] = [=solution.vertex]$ is a first vertex.
    [/@doc.p]
    [@doc.step]Phase two[/@doc.step]
    [@doc.p]
      [#if problem.added?has_content]
        Drop [@words.names problem.added/]. Take the objective $z = [=problem.program.objective]$, and eliminate the
        basic variables from it:
      [#else]
        Go on by the simplex method from the same [=noun]:
      [/#if]
    [/@doc.p]
    [#list solution.phaseTwo as step]
      [@pivots.pivot step solution.phaseOne?size + step?counter problem.rule/]
    [/#list]
    [@pivots.state solution.ending.last/]
  [#elseif problem.added?has_content]
    [@doc.p]
      No coefficient in the objective is [=pivots.improving(problem.notation)], so the largest value of $z$ is
      [=solution.ending.value]. That is below 0: every solution needs an added variable, and the program itself has none.
    [/@doc.p]
  [/#if]
  [@pivots.ending problem.program solution/]
  [#if solution.figure??]
    [@doc.figure solution.figure]
      [#if solution.vertex??]
        Phase one travels from the origin to the feasible region, and phase two along its edges.
      [#else]
        The path of phase one. No point is on the right side of every line.
      [/#if]
    [/@doc.figure]
  [/#if]
[/#macro]

[#macro rowPivot problem step number]
  [@pivots.state step.before/]
  [@doc.p]
    **Pivot [=number].**
    [#if problem.method == "infeasible-row"]
      $[=step.leaving] = [=step.level]$ is the first negative variable, so it leaves. The first variable that raises it
      is [=step.entering], which enters.
    [#elseif step.level.sign < 0]
      [=step.entering] enters, and the most negative variable, $[=step.leaving] = [=step.level]$, leaves. This makes
      every row feasible at once.
    [#else]
      [=step.leaving] is 0 but still basic. Any variable in its row can replace it without moving the point; take
      [=step.entering].
    [/#if]
    [@pivots.operations step/]
  [/@doc.p]
[/#macro]

[#macro entries problem]
  [#local noun = pivots.noun(problem.notation)]
  [@pivots.examples problem.notation problem.firstOrder problem.slacks/]
  [#if problem.added?has_content]
    [@doc.p]# Phase one: its first [=noun] if you wish, and then as many pairs as you need.[/@doc.p]
    [@doc.blank keys=["phase1"]/]
    [@doc.blank keys=["pivot", noun] times=3/]
    [@doc.p]# Phase two, if there is one: its first [=noun] if you wish, without [=problem.added?map(v -> v.name)?join(", ")].[/@doc.p]
    [@doc.blank keys=["phase2"]/]
    [@doc.blank keys=["pivot", noun] times=3/]
  [#else]
    [@pivots.pairs noun 6/]
  [/#if]
  [@pivots.conclusions "`optimal`, `unbounded` or `infeasible`"/]
[/#macro]

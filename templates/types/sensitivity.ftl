[#import "/common/words.ftl" as words]
[#import "/common/pivots.ftl" as pivots]
[#assign title = "Sensitivity analysis"]

[#macro statement problem]
  [#local optimum = problem.optimum]
  [#local notation = optimum.state.notation]
  [@doc.p]With the slack [=(optimum.slacks?size == 1)?then("variable", "variables")] [@words.names optimum.slacks/], the program[/@doc.p]
  [@words.program optimum.program/]
  [@doc.p]has this optimal [=pivots.noun(notation)]:[/@doc.p]
  [@pivots.state optimum.state/]
  [@doc.p]
    [#if notation == "integer"]
      Its last row is the equation $z - c^T x = 0$, and every row is multiplied by $d = [=optimum.state.tableau.determinant]$.
    [#elseif notation != "dictionary"]
      [@pivots.layout notation/]
    [/#if]
    Work from this [=pivots.noun(notation)], without solving the program again.
    [#if problem.task == "right-side"]
      The right side of constraint [=problem.number] changes to $[=problem.symbol] = [=problem.current] + t$.
    [#elseif problem.task == "cost"]
      The objective coefficient of [=problem.variable] changes to $[=problem.symbol] = [=problem.current] + t$.
    [#elseif problem.task == "column"]
      A new nonnegative variable is proposed, with the coefficient $c = [=problem.cost]$ in the objective and the
      coefficients $a = [=problem.column]$ in the constraints.
    [/#if]
  [/@doc.p]
  [#if problem.task == "right-side" || problem.task == "cost"]
    [@doc.part "a"]
      [#if problem.task == "cost"]
        When $z$ is written in terms of the nonbasic variables, at what rates do the coefficients of
        $[@words.tuple problem.watched/]$ change with $t$?
      [#else]
        At what rates do the values of the basic variables $[@words.tuple problem.watched/]$ change with $t$?
      [/#if]
    [/@doc.part]
    [@doc.part "b"]Over what range of [=problem.symbol] does this basis stay optimal?[/@doc.part]
    [@doc.part "c"]What is the optimal value when $[=problem.symbol] = [=problem.changedTo]$?[/@doc.part]
  [#else]
    [@doc.part "a"]Give the shadow prices $y = [@words.tuple problem.multipliers/]$ of the constraints.[/@doc.part]
    [#if problem.task == "prices"]
      [@doc.part "b"]
        The right sides change to [=problem.rightSides], and the basis stays optimal. What is the new optimal value?
      [/@doc.part]
    [#else]
      [@doc.part "b"]Find the new variable's reduced cost, $c - y^T a$.[/@doc.part]
      [@doc.part "c"]Find its column $B^{-1} a$, with the rows in the order $[@words.tuple optimum.basic/]$.[/@doc.part]
      [@doc.part "d"]Would the simplex method let it enter the basis?[/@doc.part]
    [/#if]
  [/#if]
[/#macro]

[#-- A range as inequalities on a name, within a formula. --]
[#macro within name range]
  [#if range.low?? && range.high??][=range.low] \le [=name] \le [=range.high][#t]
  [#elseif range.low??][=name] \ge [=range.low][#t]
  [#elseif range.high??][=name] \le [=range.high][#t]
  [#else]-\infty < [=name] < \infty[#t]
  [/#if]
[/#macro]

[#macro factor number][#if number.sign < 0]([=number])[#else][=number][/#if][/#macro]

[#-- The product of two vectors, term by term. --]
[#macro products first second]
  [#list first.entries as entry][@factor entry/] \cdot [@factor second.entries[entry?index]/][#sep] + [/#list][#t]
[/#macro]

[#-- How the numbers of the plain tableau are read from each notation. --]
[#macro reading notation reversed]
  [#if reversed], with the signs reversed[/#if][#if notation == "integer"], divided by $d$[/#if][#t]
[/#macro]

[#macro prices problem y]
  [#local notation = problem.optimum.state.notation]
  [@doc.p]
    **The shadow prices.** One more unit of a right side has the same effect as letting its slack fall to $-1$. So the
    prices are the coefficients of [@words.names problem.optimum.slacks/] in the objective's
    row[@reading notation pivots.improving(notation) == "positive"/]: $y = [=y]$. A constraint whose slack is basic has
    the price 0.
  [/@doc.p]
[/#macro]

[#macro ranging problem solution]
  [#local notation = problem.optimum.state.notation]
  [#local cost = problem.task == "cost"]
  [@doc.p]
    **The rates.**
    [#if cost && solution.basic]
      The objective gains $t\,[=problem.variable]$. Since [=problem.variable] is basic, solve its row for it and
      substitute: each nonbasic variable's coefficient in $z$ gains $t$ times its coefficient in that equation.
    [#elseif cost]
      The objective gains $t\,[=problem.variable]$. Since [=problem.variable] is nonbasic, only its own coefficient moves.
    [#elseif solution.basic]
      The slack [=problem.variable] is basic, so it takes up the whole change and nothing else moves.
    [#else]
      The basic variables are $B^{-1} b$, so they move by $t$ times column [=problem.number] of $B^{-1}$. That is the
      column of the slack [=problem.variable][@reading notation notation == "dictionary"/].
    [/#if]
    The rates are [=solution.rates].
  [/@doc.p]
  [@doc.p]
    **The range.**
    [#if cost]
      The point does not move, so the basis stays optimal while no coefficient in $z$ is positive:
    [#else]
      The reduced costs do not move, so the basis stays optimal while no basic variable is negative:
    [/#if]
  [/@doc.p]
  [#local rows = [["", cost?then(r"\text{coefficient}", r"\text{value}"), r"\text{needs}"]]]
  [#list solution.limits as limit]
    [#local needs][#if limit.bound??]t [=limit.relation] [=limit.bound][#else]\text{nothing}[/#if][/#local]
    [#local rows += [[limit.variable, limit.expression, needs]]]
  [/#list]
  [@words.table rows/]
  [@doc.p]
    Together these leave $[@within "t" solution.steps/]$. Adding the present value [=problem.current] gives the range of
    [=problem.symbol].
  [/@doc.p]
  [@doc.p]
    **The new optimum.** Within the range, the optimum changes at the rate
    [#if cost]$[=problem.variable] = [=solution.slope]$[#else]of the shadow price, [=solution.slope][/#if]. At
    $[=problem.symbol] = [=problem.changedTo]$ we have $t = [=solution.step]$, so
  [/@doc.p]
  [@doc.display]z = [=solution.optimum] + [@factor solution.slope/] \cdot [@factor solution.step/] = [=solution.value].[/@doc.display]
  [@doc.result]
    The rates are [=solution.rates], the range is $[@within problem.symbol solution.range/]$, and the new optimal value
    is [=solution.value].
  [/@doc.result]
[/#macro]

[#macro solution problem solution]
  [#local notation = problem.optimum.state.notation]
  [#if problem.task == "prices"]
    [@prices problem solution.y/]
    [@doc.p]
      **The new optimum.** The right sides change by [=solution.change]. The basic variables become
      $[@words.tuple problem.optimum.basic/] = [=solution.basicValues]$; none is negative, so the prices still hold. The
      optimum, which was [=solution.optimum], changes by
    [/@doc.p]
    [@doc.display][@products solution.y solution.change/] = [=solution.gain].[/@doc.display]
    [@doc.result]$y = [=solution.y]$, and the new optimal value is [=solution.value].[/@doc.result]
  [#elseif problem.task == "column"]
    [@prices problem solution.y/]
    [@doc.p]**The reduced cost.** At these prices, what one unit of the new variable uses is worth[/@doc.p]
    [@doc.display]y^T a = [@products solution.y problem.column/] = [=solution.worth].[/@doc.display]
    [@doc.p]
      It earns [=problem.cost], so its reduced cost is $[=problem.cost] - [@factor solution.worth/] = [=solution.reducedCost]$.
      [#if solution.enters]
        This is positive, so the variable may enter.
      [#else]
        This is not positive, so the basis stays optimal. The variable would have to earn more than [=solution.worth].
      [/#if]
    [/@doc.p]
    [@doc.p]
      **The column.** The slack columns began as the identity, so they now hold
      $B^{-1}$[#if notation == "dictionary"]. In a dictionary, read them with the signs reversed, and give a basic slack a
      1 in its own row[#elseif notation == "integer"], multiplied by $d$[/#if]:
    [/@doc.p]
    [@doc.display]B^{-1} a = [=solution.inverse] [=problem.column.column] = [=solution.column.column].[/@doc.display]
    [@doc.result]
      $y = [=solution.y]$, the reduced cost is [=solution.reducedCost], and the column is [=solution.column]. The new
      variable **[=solution.enters?then("would enter", "would not enter")]**.
    [/@doc.result]
  [#else]
    [@ranging problem solution/]
  [/#if]
[/#macro]

[#macro entries problem]
  [#if problem.task == "right-side" || problem.task == "cost"]
    [@doc.example key="rates" lines=["(27/2, -14, ...)"]]Give the rates for [@words.names problem.watched/], in that order:[/@doc.example]
    [@doc.example key="range" lines=["[-27/2, infinity]"]]
      Give the two ends of the range of [=problem.symbol], with `-infinity` or `infinity` for an end that has no limit:
    [/@doc.example]
    [@doc.blank keys=["rates", "range", "value"]/]
  [#elseif problem.task == "prices"]
    [@doc.example key="y" lines=["(27/2, 14, ...)"]]Write the prices as:[/@doc.example]
    [@doc.blank keys=["y", "value"]/]
  [#else]
    [@doc.example key="y" lines=["(27/2, 14, ...)"]]Give `yes` or `no` for enters. Write the prices and the column as:[/@doc.example]
    [@doc.blank keys=["y", "reduced-cost", "column", "enters"]/]
  [/#if]
[/#macro]

[#import "/common/words.ftl" as words]
[#import "/common/blanks.ftl" as blanks]
[#assign title = "The dual program"]

[#macro statement problem]
  [@doc.p]
    Write the dual of this program, in [@words.names problem.multipliers/]: one variable for each constraint, in order.
    State the sign of each, or that it is free.
  [/@doc.p]
  [@words.program problem.program/]
[/#macro]

[#-- A variable with its sign, within a formula. --]
[#macro signed variable sign]
  [=variable] [#if sign == "free"]\ \text{free}[#elseif sign == "nonnegative"]\ge 0[#else]\le 0[/#if][#t]
[/#macro]

[#macro solution problem solution]
  [#local max = problem.program.goal == "max"]
  [@doc.p]
    The dual looks for the best [=max?then("upper", "lower")] bound on the objective that comes from multiplying each
    constraint $i$ by a number $y_i$ and adding them up.
  [/@doc.p]
  [@doc.p]
    **A variable for each constraint.** Every product must be an inequality with [#if max]$\le$[#else]$\ge$[/#if]. So a
    constraint that has this sense needs $y_i \ge 0$, one with the opposite sense needs $y_i \le 0$, and an equation may
    be multiplied by anything.
  [/@doc.p]
  [#local rows = [[r"\text{constraint}", r"\text{sense}", r"\text{dual variable}"]]]
  [#list solution.multipliers as multiplier]
    [#local condition][@signed multiplier.variable multiplier.sign/][/#local]
    [#local rows += [[multiplier?counter, multiplier.relation, condition]]]
  [/#list]
  [@words.table rows/]
  [@doc.p]
    **A constraint for each variable.** In the sum, a variable's coefficient comes from its column. The sum bounds the
    objective if that coefficient is [=max?then("at least", "at most")] the cost for a nonnegative variable,
    [=max?then("at most", "at least")] the cost for a nonpositive one, and equal to the cost for a free one.
  [/@doc.p]
  [#local rows = [[r"\text{variable}", r"\text{dual constraint}"]]]
  [#list solution.columns as column]
    [#local condition][@signed column.variable column.sign/][/#local]
    [#local constraint][=column.left] [=column.relation] [=column.cost][/#local]
    [#local rows += [[condition, constraint]]]
  [/#list]
  [@words.table rows/]
  [@doc.p]
    **The objective.** The right sides add up to the bound $[=solution.dual.objective]$, and the best bound is the
    [=max?then("smallest", "largest")]. So the dual is
  [/@doc.p]
  [@words.program solution.dual/]
  [@doc.result]
    Any variable may be replaced by its negative throughout, and any constraint scaled.
    [#if solution.optimum??]
      As a check, the program at [=solution.optimum.x] and the dual at [=solution.optimum.y] are both feasible, with the
      same value [=solution.optimum.value].
    [/#if]
  [/@doc.result]
[/#macro]

[#macro entries problem]
  [@blanks.program lines=["min 23 y7 - 29 y8 + 19 y9", "31 y7 - 37 y9 >= 41", "y7 >= 0", "y8 <= 0", "y9 free"]]
    Write the program a line at a time. A variable with no stated sign is free.
  [/@blanks.program]
[/#macro]

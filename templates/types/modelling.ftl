[#import "/common/words.ftl" as words]
[#import "/common/blanks.ftl" as blanks]
[#assign title = "From a story to a program"]

[#macro statement problem]
  [#list problem.paragraphs as paragraph]
    [@doc.p][=paragraph][/@doc.p]
    [#if paragraph?is_first && problem.table?has_content]
      [@words.table problem.table?map(row -> row?map(cell -> cell?has_content?then(r"\text{" + cell + "}", "")))/]
    [/#if]
  [/#list]
  [@doc.p]
    Write a linear program for this, with the sign of each variable. You need not solve it. Let
    [@words.series problem.variables; meaning][=meaning.variable] be [=meaning.text][/@words.series].
  [/@doc.p]
[/#macro]

[#macro solution problem solution]
  [#local program = solution.program]
  [@doc.p]
    **The objective.** Ask what one unit of each variable adds to the quantity that is to be made
    [=(program.goal == "max")?then("large", "small")]. The total is $[=program.objective]$.
  [/@doc.p]
  [@doc.p]
    **The constraints.** Take the story's conditions one at a time. Write the amount that each one limits in terms of the
    variables, and then collect the variables on the left.
  [/@doc.p]
  [#list solution.limits as limit]
    [@doc.part limit?counter?c]
      [#if limit.label?has_content][=limit.label?cap_first]:[/#if]
      [#if limit.uncollected??]$[=limit.uncollected]$, which is[/#if]
      $[=limit.left] [=limit.relation] [=limit.rightSide]$.
    [/@doc.part]
  [/#list]
  [@doc.p]
    **The signs.** A story seldom says that an amount cannot be negative, but a program must. Together:
  [/@doc.p]
  [@words.program program/]
  [@doc.result]
    Any program that allows the same plans and ranks them alike is right.
    [#if solution.optimum??]
      A best plan is $[@words.tuple program.objective.variables/] = [=solution.optimum.x]$, with the value
      [=solution.optimum.value].
    [/#if]
  [/@doc.result]
[/#macro]

[#macro entries problem]
  [#local x = problem.variables?first.variable.name, y = problem.variables?last.variable.name]
  [@blanks.program lines=["max 23 " + x + " - 29 " + y, "31 " + x + " - 37 " + y + " <= 41", x + " >= 0.43 (" + x + " + " + y + ")", x + " >= 0"]]
    Write the program a line at a time, without units. A variable with no stated sign is free.
  [/@blanks.program]
[/#macro]

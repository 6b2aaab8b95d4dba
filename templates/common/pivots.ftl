[#-- The wording of pivots, for every type that shows them. --]
[#import "words.ftl" as words]

[#function noun notation]
  [#return (notation == "dictionary")?then("dictionary", "tableau")]
[/#function]

[#-- The sign of an objective coefficient that lets its variable enter. --]
[#function improving notation]
  [#return (notation == "z-row" || notation == "integer")?then("negative", "positive")]
[/#function]

[#macro state shown]
  [@doc.grid set.state(shown)/]
[/#macro]

[#macro layout notation]
  [#if notation == "dictionary"]
    Write $z$ and each basic variable in terms of the nonbasic ones.
  [#elseif notation == "tableau"]
    The last row of a tableau holds the reduced costs and minus the objective's value.
  [#elseif notation == "z-row"]
    The first row of a tableau is the equation $z - c^T x = 0$, and the first column belongs to $z$.
  [#else]
    Keep every tableau in whole numbers, with the same coefficient $d = |\det B|$ on each basic variable. Its last row
    is the equation $z - c^T x = 0$, and the column of $z$ comes just before the right side.
  [/#if]
[/#macro]

[#macro demand rule order]
  [#if rule == "any"]
    You may choose any legal pivots.
  [#elseif rule == "largest"]
    Use the largest-coefficient rule, breaking ties as you like.
  [#elseif rule == "bland"]
    Use Bland's rule: among the variables that may enter, and among those that tie to leave, take the first in the
    order $[#list order as variable][=variable][#sep], [/#list]$.
  [#else]
    Any improving variable may enter. Break a tie in the ratio test by the lexicographic rule: divide each tied row by
    its pivot entry, and compare the columns of the slack variables in order.
  [/#if]
[/#macro]

[#-- One pivot, with the state that it starts from. With rule "" the choice of column is not explained. --]
[#macro pivot step number rule=""]
  [#local notation = step.before.notation]
  [@state step.before/]
  [@doc.p]
    **Pivot [=number].** [=step.entering] enters: its coefficient in the objective is [=step.cost],
    [#if rule == "bland"]
      and it is the first that is [=improving(notation)].
    [#elseif rule == ""]
      which is [=improving(notation)].
    [#else]
      and none is more [=improving(notation)].
    [/#if]
    The ratio test shows how far each row lets it grow:
  [/@doc.p]
  [@doc.display]
    [#list step.ratios as row]
      [=row.variable]\text{:}\ [=row.rightSide] \div [=row.entry] = [=row.ratio][#sep], \qquad
    [/#list]
  [/@doc.display]
  [@doc.p]
    [#if !step.tied?has_content]
      The smallest ratio is [=step.step], so [=step.leaving] leaves.
    [#else]
      The rows of [@words.series step.tied; row][=row.variable][/@words.series] tie at [=step.step].
      [#if rule == "lexicographic"]
        Divided by their pivot entries, their slack columns are
        [@words.series step.tied; row][=row.slackRatios][/@words.series]. The lexicographically smallest is the row of
        [=step.leaving], which leaves.
      [#elseif rule == "bland"]
        The first of them, [=step.leaving], leaves.
      [#else]
        Any of them may leave; take [=step.leaving].
      [/#if]
    [/#if]
    [#if step.step.sign == 0]This pivot is degenerate: the basis changes but the point does not.[/#if]
    [#if notation == "dictionary"]
      Solve its equation for [=step.entering], and substitute in the others:
    [#elseif notation == "integer"]
      Keep the pivot row. Multiply each other row by [=step.element], and subtract the multiple of the pivot row that
      clears the column[#if !step.determinant.one]; then divide by the previous $d = [=step.determinant]$[/#if]:
    [#elseif step.element.one]
      Use its row to clear the rest of the column:
    [#else]
      Divide its row by [=step.element], and use it to clear the rest of the column:
    [/#if]
  [/@doc.p]
[/#macro]

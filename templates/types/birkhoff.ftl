[#import "/common/blanks.ftl" as blanks]
[#assign title = "Birkhoff decomposition"]

[#macro statement problem]
  [@doc.p]
    Each row and each column of this matrix adds up to 1. Write it as a convex combination of
    [#if problem.maxTerms??]at most [=problem.maxTerms][/#if] permutation matrices.
  [/@doc.p]
  [@doc.display]M = [=problem.matrix][/@doc.display]
  [@doc.p]Give each term's weight, and its permutation as the list of the columns that hold the 1 of each row.[/@doc.p]
[/#macro]

[#macro solution problem solution]
  [@doc.p]
    Choose a positive entry in each row, no two in one column. Subtract that permutation, with the smallest of those
    entries as its weight. All rows and columns of what is left still have equal sums, so there is always another
    choice, and each step makes a new zero.
  [/@doc.p]
  [#list solution.steps as step]
    [@doc.p]
      **Term [=step?counter].**
      [#if step?is_last]
        What is left is [=step.weight] times the permutation [=step.permutation].
      [#else]
        The permutation [=step.permutation] uses the framed entries, of which the smallest is [=step.weight].
      [/#if]
    [/@doc.p]
    [@doc.display]
      M [#list solution.steps[0..<step?index] as earlier]- [=earlier.weight] P_{[=earlier?counter]}[/#list] =
      \begin{mat}
      [#list step.before.rows as row]
        [#list row.entries as entry]
          [#if step.matrix.rows[row?index].entries[entry?index].one]\boxed{[=entry]}[#else][=entry][/#if][#sep] &
        [/#list][#sep] \\
      [/#list]
      \end{mat}, \qquad P_{[=step?counter]} = [=step.matrix]
    [/@doc.display]
  [/#list]
  [@doc.result]
    $M = [#list solution.steps as step][#if !step.weight.one][=step.weight][/#if] P_{[=step?counter]}[#sep] + [/#list]$.
    Any other decomposition [#if problem.maxTerms??]within the limit[/#if] is just as right.
  [/@doc.result]
[/#macro]

[#macro entries problem]
  [@doc.example key="weight" lines=["23/97"]]Give each term's weight:[/@doc.example]
  [@doc.example key="permutation" lines=["(19, 17, ...)"]]
    Then the column of the 1 in row 1, in row 2, and so on; or the matrix itself, a row a line:
  [/@doc.example]
  [@blanks.pairs "weight" "permutation" 6/]
[/#macro]

[#import "/common/words.ftl" as words]
[#import "/common/nodes.ftl" as nodes]
[#assign title = "Matchings and Hall's condition"]

[#macro statement problem]
  [@doc.p]
    A row of this matrix may be matched with any column in which it has a 1, and no two rows with the same column. Is
    there a [#if problem.square]perfect matching, one[#else]matching[/#if] that gives every row a column?
  [/@doc.p]
  [@doc.display]A = [=problem.matrix][/@doc.display]
  [@doc.diagram problem.diagram]The same data as a graph: each 1 joins a row $r_i$ to a column $c_j$.[/@doc.diagram]
  [@doc.p]
    If there is, give the column of each row. If there is not, prove it: give a set of rows whose ones lie in fewer
    columns than the set has rows.
  [/@doc.p]
[/#macro]

[#macro pairs list]
  [@words.series list; pair]$r_{[=pair.row]} c_{[=pair.column]}$[/@words.series][#t]
[/#macro]

[#macro solution problem solution]
  [@doc.p]
    Start by giving each row in turn its first free column[#if solution.first?has_content]: [@pairs solution.first/][/#if].
    [#if solution.exchanges?has_content || solution.failure??]
      From a row that is left over, search outward: from a row to any of its columns, and from a column that is taken
      back to the row that has it.
    [/#if]
  [/@doc.p]
  [#list solution.exchanges as exchange]
    [@doc.p]
      **Row [=exchange.row].** The search reaches a free column, by the alternating path
      $[#list exchange.pairs as pair]r_{[=pair.row]} \to c_{[=pair.column]}[#sep] \to [/#list]$. Each row on the path takes
      the column after it, which gives [@pairs exchange.pairs/] and matches one more row.
    [/@doc.p]
    [@doc.diagram exchange.diagram]The matching so far is black, and the new pairs of the path are bold.[/@doc.diagram]
  [/#list]
  [#if solution.failure??]
    [#local failure = solution.failure]
    [@doc.p]
      **Row [=failure.row].**
      [#if failure.columns?has_content]
        The search reaches the rows $[@nodes.set failure.rows/]$ and the columns $[@nodes.set failure.columns/]$, none of
        which is free. It has tried every 1 of these rows, and each column led to one more row, so the rows outnumber
        their columns by one.
      [#else]
        This row has no 1 at all.
      [/#if]
    [/@doc.p]
    [@doc.diagram solution.diagram]The shaded rows have no neighbours but the shaded columns.[/@doc.diagram]
    [@doc.result]
      **No.** The set of rows $[@nodes.set failure.rows/]$ has fewer neighbours than members:
      $[=failure.columns?size] < [=failure.rows?size]$. Any other such set is just as right.
    [/@doc.result]
  [#else]
    [@doc.diagram solution.diagram]The bold edges give every row a column of its own.[/@doc.diagram]
    [@doc.result]
      **Yes.** The rows take the columns $[@words.tuple solution.columns/]$, in order. Any other matching of every row is
      just as right.
    [/@doc.result]
  [/#if]
[/#macro]

[#macro entries problem]
  [@doc.example key="matching" lines=["(14, 13, ...)"]]
    Answer `yes` or `no`. For a yes, give the column of row 1, of row 2, and so on:
  [/@doc.example]
  [@doc.example key="rows" lines=["{13, 15, ...}"]]For a no, give the rows that have too few columns:[/@doc.example]
  [@doc.blank keys=["perfect", "matching", "rows"]/]
[/#macro]

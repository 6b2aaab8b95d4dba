[#import "/common/words.ftl" as words]
[#assign title = "Unimodularity and integrality"]

[#macro statement problem]
  [#if problem.task == "matrix"]
    [@doc.p]Is this matrix totally unimodular? Prove your answer.[/@doc.p]
    [@doc.display]A = [=problem.matrix][/@doc.display]
    [@doc.p]
      **If it is not,** give the rows and columns of a square submatrix whose determinant is not $-1$, $0$ or $1$.
      **If it is,** give one of these, for the rows or, with rows and columns exchanged, for the columns:
    [/@doc.p]
    [@doc.part "i"]
      a split of the rows into two groups, such that each column has at most two nonzero entries, which lie in different
      groups if they are equal and in the same group if they are opposite;
    [/@doc.part]
    [@doc.part "ii"]an order of the rows in which each column's nonzero entries are equal and consecutive.[/@doc.part]
  [#else]
    [@doc.p]Is the polyhedron $P = \{x : Ax \le b,\ x \ge 0\}$ integral?[/@doc.p]
    [@doc.display]A = [=problem.matrix], \qquad b = [=problem.rightSides.column][/@doc.display]
    [@doc.p]
      **If it is not,** give a vertex with a coordinate that is not a whole number. **If it is,** list all its vertices.
    [/@doc.p]
  [/#if]
[/#macro]

[#macro refuted refutation]
  [@doc.p]
    [#if refutation.rows?size == 1]
      A single entry is a square submatrix too, so look at the entries first.
    [#else]
      Every entry is $-1$, $0$ or $1$, so look at larger submatrices. Expanding along a row or column with one nonzero
      entry only leads to a smaller determinant, so try those with at least two in every row and column.
      [#if refutation.rows?size > 2]None with fewer than [=refutation.rows?size] rows fails.[/#if]
    [/#if]
    Take [@words.numbered "row" refutation.rows/], with [@words.numbered "column" refutation.columns/]:
  [/@doc.p]
  [@doc.display]\det [=refutation.entries] = [=refutation.determinant][/@doc.display]
  [@doc.result]
    The matrix is **not totally unimodular**: the submatrix in [@words.numbered "row" refutation.rows/] and
    [@words.numbered "column" refutation.columns/] has the determinant [=refutation.determinant].
  [/@doc.result]
[/#macro]

[#macro proved proof]
  [#local line = proof.line]
  [#local cross = proof.crossLine]
  [@doc.p]
    Every entry is $-1$, $0$ or $1$.
    [#if proof.reduced]
      First leave out each row or column that has at most one nonzero entry, or repeats another up to sign: it gives no
      new determinant, except for the sign.
    [/#if]
    [#if proof.split]
      Each [=cross] has at most two nonzero entries, so look for a split. Put [=line] [=proof.lines[0]] in the first
      group, and follow the [=cross]s: two equal entries put their [=line]s in different groups, and two opposite entries
      in the same one. No conflict arises. With the first group, [@words.numbered line proof.lines/], before the rest:
    [#else]
      The nonzero entries of each [=cross] are equal, so look for an order. Start from a [=line] that can be at an end,
      and always take next a [=line] that continues every run which has begun and not ended. With the [=line]s in the
      order [=proof.lines?join(", ")]:
    [/#if]
  [/@doc.p]
  [@doc.display][=proof.arranged][/@doc.display]
  [@doc.p]
    **Why this is enough.** Take any square submatrix.
    [#if !proof.split]
      Subtract from each of its [=line]s the next one, which keeps the determinant. Each [=cross] then has at most one
      $1$ and one $-1$.
    [/#if]
    If some [=cross] has fewer than two nonzero entries, expand along it, and argue again with the smaller submatrix.
    Otherwise
    [#if proof.split]the [=line]s of the two groups have equal sums[#else]the [=line]s add up to zero[/#if], so the
    determinant is $0$.
  [/@doc.p]
  [@doc.result]
    The matrix is **totally unimodular**, by
    [#if !proof.split]
      the order [=proof.lines?join(", ")] of its [=line]s.
    [#elseif proof.others?has_content]
      the split of its [=line]s into $\{[=proof.lines?join(", ")]\}$ and $\{[=proof.others?join(", ")]\}$.
    [#else]
      the split that has all its [=line]s in one group.
    [/#if]
  [/@doc.result]
[/#macro]

[#macro polyhedron problem solution]
  [#local size = problem.matrix.rows[0].entries?size]
  [@doc.p]
    [#if solution.unimodular]
      The matrix is totally unimodular, so $P$ is integral whenever $b$ is whole. The vertices decide in any case.
    [#else]
      The matrix is not totally unimodular. So some whole $b$ gives a fractional vertex, but this $b$ need not: only the
      vertices can decide.
    [/#if]
    Make [=size] of the constraints and sign conditions hold with equality, solve, and keep the point if it meets all
    the others:
  [/@doc.p]
  [#local rows = [[r"\text{vertex}", r"\text{tight rows}", r"\text{zero}", r"\text{whole}"]]]
  [#list solution.vertices as vertex]
    [#local zeros][#list vertex.zeros as zero][=zero][#sep], [/#list][/#local]
    [#local rows += [[vertex.point, vertex.rows?join(", "), zeros, vertex.whole?then(r"\text{yes}", r"\text{no}")]]]
  [/#list]
  [@words.table rows/]
  [@doc.result]
    [#if solution.fractional??]
      The polyhedron is **not integral**: [=solution.fractional] is a vertex.
    [#else]
      The polyhedron is **integral**: these are all its vertices, and each is whole.
    [/#if]
  [/@doc.result]
  [#if solution.figure??]
    [@doc.figure solution.figure]
      The polyhedron and its vertices.[#if solution.fractional??] A filled vertex is not whole.[/#if]
    [/@doc.figure]
  [/#if]
[/#macro]

[#macro solution problem solution]
  [#if problem.task == "polyhedron"]
    [@polyhedron problem solution/]
  [#elseif solution.refutation??]
    [@refuted solution.refutation/]
  [#elseif solution.proof??]
    [@proved solution.proof/]
  [#else]
    [@doc.result]
      The matrix is **totally unimodular**: every square submatrix has the determinant $-1$, $0$ or $1$. No split or order
      shows it, so the proof needs another argument.
    [/@doc.result]
  [/#if]
[/#macro]

[#macro entries problem]
  [#if problem.task == "matrix"]
    [@doc.example key="unimodular" lines=["yes or no"]]Say whether the matrix is totally unimodular:[/@doc.example]
    [@doc.blank keys=["unimodular"]/]
    [@doc.example key="rows" lines=["17, 19, ..."]]For a no, fill in both of these, counting from 1:[/@doc.example]
    [@doc.blank keys=["rows", "columns"]/]
    [@doc.example key="row-split" lines=["17, 23, ... | 19, 29, ..."]]
      For a yes, fill in one of these. An order is a plain list, and a split has a bar between its groups, of which one
      may be empty:
    [/@doc.example]
    [@doc.blank keys=["row-split", "column-split", "row-order", "column-order"]/]
  [#else]
    [@doc.example key="vertices" lines=["(17, 53/13, ...), (19, 23, ...), ..."]]
      Give `yes` or `no` for integral. Write one vertex or several as:
    [/@doc.example]
    [@doc.blank keys=["integral", "vertices"]/]
  [/#if]
  [@doc.example key="argument" lines=["in your own words, on one line"]]
    Only if you have a proof of another kind, write it here for a person to mark:
  [/@doc.example]
  [@doc.blank keys=["argument"]/]
[/#macro]

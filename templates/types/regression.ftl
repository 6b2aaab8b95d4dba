[#import "/common/words.ftl" as words]
[#import "/common/blanks.ftl" as blanks]
[#assign title = "Fitting a line"]

[#macro statement problem]
  [#local max = problem.norm == "max"]
  [@doc.p]
    Fit a line $y = a + bx$ to these points so that the [=max?then("largest", "sum")] of the vertical distances
    $|y_i - a - b x_i|$ is as small as possible.
    [#if problem.signs == "positive"]Neither $a$ nor $b$ may be negative.[#else]Both $a$ and $b$ may have either sign.[/#if]
  [/@doc.p]
  [@words.table rows=[
    ["i"] + (1..problem.points?size),
    ["x_i"] + problem.points?map(point -> point.entries[0]),
    ["y_i"] + problem.points?map(point -> point.entries[1])
  ]/]
  [@doc.part "a"]
    Write this as a linear program in $a$, $b$ and any other variables that you need. A variable with no stated sign is
    free.
  [/@doc.part]
  [@doc.part "b"]Find a best line, and its error: the [=max?then("largest distance", "sum of the distances")].[/@doc.part]
  [#if max]
    [@doc.part "c"]
      Give a support: points at the largest distance from your line, on which alone no other line would do better.
    [/@doc.part]
  [/#if]
[/#macro]

[#macro solution problem solution]
  [#local max = problem.norm == "max"]
  [#local free = problem.signs == "free"]
  [@doc.p]
    **The program.**
    [#if max]Let $d$ be at least every distance.[#else]Let $e_i$ be at least the distance of point $i$.[/#if]
    An absolute value is at most a bound when both it and its negative are, so each point gives two constraints:
  [/@doc.p]
  [@words.program solution.program/]
  [@doc.p]
    **The line.**
    [#if !free]
      An optimum lies at a vertex, where the sign conditions may be tight too.
    [#elseif max]
      At a vertex, three points lie at the same distance $d$ from the line, alternately above and below it. Solve those
      three equations; while another point is further away, exchange it for one of the three.
    [#else]
      At a vertex, the line passes through two of the points. Turn it about one of them while that lowers the sum.
    [/#if]
    [#if solution.decisive?has_content]
      Here it ends with [=(solution.decisive?size == 1)?then("point", "points")]
      [@words.series solution.decisive; row][=row.number][/@words.series]:
    [/#if]
  [/@doc.p]
  [#if solution.decisive?has_content]
    [@doc.display]
      [#list solution.decisive as row]
        a [#if row.x.sign != 0][=(row.x.sign < 0)?then("-", "+")] [#if !row.x.abs.one][=row.x.abs][/#if] b[/#if]
        [#if max][=(row.residual.sign < 0)?then("-", "+")] d[/#if] = [=row.y][#sep], \qquad
      [/#list]
    [/@doc.display]
  [/#if]
  [@doc.p]This gives $a = [=solution.a]$ and $b = [=solution.b]$, with the residuals $r_i = y_i - a - b x_i$:[/@doc.p]
  [@words.table rows=[
    ["i"] + solution.rows?map(row -> row.number),
    ["a + b x_i"] + solution.rows?map(row -> row.fitted),
    ["r_i"] + solution.rows?map(row -> row.residual),
    ["u_i"] + solution.rows?map(row -> row.multiplier)
  ]/]
  [@doc.p]
    **Why no line does better.** The dual multipliers $u_i$ in the last row have
    $\sum u_i [#if free]=[#else]\le[/#if] 0$ and $\sum u_i x_i [#if free]=[#else]\le[/#if] 0$, so every
    [#if !free]allowed[/#if] line has $\sum u_i r_i [#if free]=[#else]\ge[/#if] \sum u_i y_i = [=solution.error]$. Since
    [#if max]$\sum |u_i| \le 1$, some distance is[#else]each $|u_i| \le 1$, the distances add up to[/#if] at least
    [=solution.error].
    [#if solution.otherLine??]
      The line with $(a, b) = [=solution.otherLine]$ is just as good, and so is every line between the two.
    [/#if]
  [/@doc.p]
  [@doc.result]
    [=solution.otherLine???then("A", "The")] best line is $y = [=solution.line]$, with error [=solution.error].
    [#if max]A support is [@words.series solution.decisive; row][=row.number][/@words.series].[/#if]
  [/@doc.result]
  [@doc.figure solution.figure]
    The points, the line and the distances. The filled points [=max?then("are furthest from the line", "lie on the line")].
  [/@doc.figure]
[/#macro]

[#macro entries problem]
  [@blanks.program lines=["min 23 t + 29 u", "31 a - 37 b + t >= 41", "t, u >= 0"]]Write the program a line at a time:[/@blanks.program]
  [@doc.example key="a" lines=["-53/13"]]Write a number as:[/@doc.example]
  [@doc.blank keys=["a", "b", "error"]/]
  [#if problem.norm == "max"]
    [@doc.example key="support" lines=["(17, 19, ...)"]]List the points of the support by their numbers i:[/@doc.example]
    [@doc.blank keys=["support"]/]
  [/#if]
[/#macro]

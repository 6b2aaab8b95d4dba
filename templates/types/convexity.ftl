[#import "/common/words.ftl" as words]
[#assign title = "Convex combinations"]

[#macro listed points]
  [#list points?chunk((points?size > 5)?then(4, 5)) as chunk]
    [#local before = chunk?index * 4]
    [@doc.display]
      [#list chunk as point]P_{[=before + point?counter]} = [=point][#sep], \quad [/#list]
    [/@doc.display]
  [/#list]
[/#macro]

[#-- Weights on lettered points, without the zeros. Within a formula. --]
[#macro combination weights letter="P"]
  [#local started = false]
  [#list weights.entries as weight]
    [#if weight.sign != 0]
      [#if started]+[/#if] [#if !weight.one][=weight][/#if] [=letter]_{[=weight?counter]}
      [#local started = true]
    [/#if]
  [/#list]
[/#macro]

[#-- A point as a complex number. Within a formula. --]
[#macro complex point]
  [#local real = point.entries[0]]
  [#local imaginary = point.entries[1]]
  [#if real.sign != 0 || imaginary.sign == 0][=real][/#if]
  [#if imaginary.sign != 0]
    [#if imaginary.sign < 0]-[#elseif real.sign != 0]+[/#if] [#if !imaginary.abs.one][=imaginary.abs][/#if] i
  [/#if]
[/#macro]

[#macro statement problem]
  [#if problem.task == "caratheodory"]
    [@doc.p]The point $Q = [=problem.target]$ is the convex combination $[@combination problem.weights/]$ of[/@doc.p]
    [@listed problem.points/]
    [@doc.part "a"]
      Find a dependency: numbers $d_i$, not all 0, with $\sum d_i = 0$ and $\sum d_i P_i = 0$.
    [/@doc.part]
    [@doc.part "b"]Write $Q$ as a convex combination of at most [=problem.most] of the points.[/@doc.part]
  [#elseif problem.task == "membership"]
    [#local planar = problem.target.entries?size == 2]
    [@doc.p]Is $Q = [=problem.target]$ in the convex hull of these points?[/@doc.p]
    [@listed problem.points/]
    [@doc.p]
      If so, give weights that make $Q$ a convex combination of them. If not, give a separating
      [=planar?then("line", "plane")]: an equation in the coordinates
      $[#list problem.target.entries as entry]x_{[=entry?counter]}[#sep], [/#list]$ that has every $P_i$ on one side and
      $Q$ on the other. Either $Q$ or some of the $P_i$ may lie on it, but not both.
    [/@doc.p]
  [#elseif problem.task == "extreme"]
    [@doc.p]Consider the convex hull of these points.[/@doc.p]
    [@listed problem.points/]
    [@doc.part "a"]Which of them are its extreme points?[/@doc.part]
    [@doc.part "b"]Write each point that is not extreme as a convex combination of the other points.[/@doc.part]
  [#else]
    [@doc.p]The polynomial $p(z) = [#list problem.roots as root](z - z_{[=root?counter]})[/#list]$ has the roots[/@doc.p]
    [@doc.display][#list problem.roots as root]z_{[=root?counter]} = [@complex root/][#sep], \quad [/#list][/@doc.display]
    [@doc.p]and its derivative has the root $c = [@complex problem.critical/]$.[/@doc.p]
    [@doc.part "a"]Find the squared distances $|c - z_k|^2$.[/@doc.part]
    [@doc.part "b"]Write $c$ as a convex combination of the roots of $p$.[/@doc.part]
  [/#if]
[/#macro]

[#macro reduction problem solution]
  [@doc.p]
    A dependency must meet [=problem.most] homogeneous equations: one for the sum and one for each coordinate. So any
    [=problem.most + 1] points have one. Taking $t$ times it from the weights $w$ changes neither their sum nor the point
    that they give. Take as much as keeps every weight nonnegative: $t$ is the least $w_i / d_i$ with $d_i > 0$.
  [/@doc.p]
  [#list solution.steps as step]
    [@doc.p]
      [#if solution.steps?size > 1]**Step [=step?counter].**[/#if]
      Solving the equations gives $d = [=step.dependency]$, and the least ratio is $t = [=step.length]$.
    [/@doc.p]
    [@words.table rows=[
      ["i"] + (1..problem.points?size),
      ["w_i"] + step.before.entries,
      ["d_i"] + step.dependency.entries,
      ["w_i - t d_i"] + step.after.entries
    ]/]
  [/#list]
  [@doc.result]
    $Q = [@combination solution.weights/]$. Any other convex combination of at most [=problem.most] of the points that
    gives $Q$ is just as right.
  [/@doc.result]
  [#if solution.figure??]
    [@doc.figure solution.figure]The hull of all the points. The heavy lines join those that still have a weight.[/@doc.figure]
  [/#if]
[/#macro]

[#macro membership problem solution]
  [@doc.p]
    $Q$ is in the hull exactly when $\sum w_i P_i = Q$ and $\sum w_i = 1$ have a nonnegative solution. If they have
    none, Farkas's lemma gives an inequality that separates.
    [#if solution.figure??]In the plane, a sketch shows which to look for.[#else]The first phase of the simplex method finds one or the other.[/#if]
  [/@doc.p]
  [#if solution.weights??]
    [#local used = (0..<problem.points?size)?filter(i -> solution.weights.entries[i].sign != 0)]
    [@doc.p]Here it is enough to use [@words.series used; i]$P_{[=i + 1]}$[/@words.series]:[/@doc.p]
    [@doc.display]
      [#list used as i]w_{[=i + 1]} [=problem.points[i].column][#sep] + [/#list] = [=problem.target.column], \qquad
      [#list used as i]w_{[=i + 1]}[#sep] + [/#list] = 1.
    [/@doc.display]
    [@doc.p]The solution of these equations has no negative weight.[/@doc.p]
    [@doc.result]**Yes**: $Q = [@combination solution.weights/]$.[/@doc.result]
  [#else]
    [#local plane = solution.separation]
    [@doc.p]
      Here take $[=plane.left] = [=plane.level]$, which passes through
      [@words.series plane.touching; i]$P_{[=i]}$[/@words.series], and put each point into its left side:
    [/@doc.p]
    [@words.table rows=[
      [""] + (1..problem.points?size)?map(i -> "P_{" + i + "}") + ["Q"],
      [plane.left] + plane.values.entries + [plane.atTarget]
    ]/]
    [@doc.p]No $P_i$ gives more than [=plane.level], so no convex combination of them does. But $Q$ gives more.[/@doc.p]
    [@doc.result]**No**: every $P_i$ meets $[=plane.left] \le [=plane.level]$, and $Q$ does not.[/@doc.result]
  [/#if]
  [#if solution.figure??]
    [@doc.figure solution.figure]
      The hull, with [=solution.weights???then("the points that give", "the line that separates it from")] $Q$.
    [/@doc.figure]
  [/#if]
[/#macro]

[#macro extreme problem solution]
  [@doc.p]
    A point is extreme when it is no convex combination of the others. Then some linear function is larger there than
    at any other point[#if solution.figure??]; in a sketch, it is a corner[/#if]:
  [/@doc.p]
  [@words.table rows=[[r"\text{point}", r"\text{function}", r"\text{there}", r"\text{largest elsewhere}"]]
    + solution.corners?map(corner -> ["P_{" + corner.number + "}", corner.function, corner.there, corner.elsewhere])/]
  [#if solution.inner?has_content]
    [@doc.p]
      For any other point, choose extreme points that surround it, and solve $\sum w_i P_i = P$ and $\sum w_i = 1$ for
      their weights. A point on an edge needs only the two ends.
    [/@doc.p]
  [/#if]
  [@doc.result]
    The extreme points are [@words.series solution.corners; corner]$P_{[=corner.number]}$[/@words.series].
    [#if solution.inner?has_content]
      For the rest, [@words.series solution.inner; point]$P_{[=point.number]} = [@combination point.weights/]$[/@words.series].
    [/#if]
  [/@doc.result]
  [#if solution.figure??][@doc.figure solution.figure]The hull. Its extreme points are filled.[/@doc.figure][/#if]
[/#macro]

[#macro roots problem solution]
  [@doc.p]Divide $p'$ by $p$ at $c$, and take the complex conjugate of each term:[/@doc.p]
  [@doc.display]
    0 = \dfrac{p'(c)}{p(c)} = \sum \dfrac{1}{c - z_k}, \qquad \text{so} \qquad \sum \dfrac{c - z_k}{|c - z_k|^2} = 0.
  [/@doc.display]
  [@doc.p]
    Solved for $c$, this says that $c$ is the average of the roots with weights in proportion to $1 / |c - z_k|^2$.
    These reciprocals add up to [=solution.total], so divide each by that:
  [/@doc.p]
  [#local differences = []]
  [#list solution.differences as difference]
    [#local cell][@complex difference/][/#local]
    [#local differences += [cell]]
  [/#list]
  [@words.table rows=[
    ["k"] + (1..problem.roots?size),
    ["c - z_k"] + differences,
    ["|c - z_k|^2"] + solution.distances.entries,
    ["1 / |c - z_k|^2"] + solution.reciprocals.entries,
    [r"\text{weight}"] + solution.weights.entries
  ]/]
  [@doc.result]
    The squared distances are [=solution.distances], and $c = [@combination solution.weights "z"/]$.
  [/@doc.result]
  [@doc.figure solution.figure]The roots $x + iy$ and their hull, which holds every root of the derivative.[/@doc.figure]
[/#macro]

[#macro solution problem solution]
  [#if problem.task == "caratheodory"]
    [@reduction problem solution/]
  [#elseif problem.task == "membership"]
    [@membership problem solution/]
  [#elseif problem.task == "extreme"]
    [@extreme problem solution/]
  [#else]
    [@roots problem solution/]
  [/#if]
[/#macro]

[#macro weightsExample]
  [@doc.example key="weights" lines=["(23/97, 0, 41/97, ...)"]][#nested][/@doc.example]
[/#macro]

[#macro entries problem]
  [#if problem.task == "caratheodory"]
    [@doc.example key="dependency" lines=["(53, -41, 0, ...)"]]
      Give a number for every point, in order. If you use more dependencies, you may copy the entry:
    [/@doc.example]
    [@doc.blank keys=["dependency"]/]
    [@weightsExample]Give only your final weights, with 0 for each point that you leave out:[/@weightsExample]
    [@doc.blank keys=["weights"]/]
  [#elseif problem.task == "membership"]
    [@weightsExample]Answer `yes` or `no`. For yes, give a weight for every point, in order:[/@weightsExample]
    [@doc.example key="plane" lines=["53 x1 - 41 x2 = 97"]]
      For no, give the equation instead. An inequality stands for its boundary:
    [/@doc.example]
    [@doc.blank keys=["inside", "weights", "plane"]/]
  [#elseif problem.task == "extreme"]
    [@doc.example key="extreme" lines=["(17, 19, ...)"]]List the extreme points by their numbers:[/@doc.example]
    [@doc.blank keys=["extreme"]/]
    [@weightsExample]
      Use one entry for each point that is not extreme, and leave the rest blank. Give a weight for every point, in order:
    [/@weightsExample]
    [@doc.blank keys=["weights"] times=problem.points?size - 1/]
  [#else]
    [@doc.example key="distances" lines=["(1013, 1409, ...)"]]Give the squared distance to every root, in order:[/@doc.example]
    [@doc.blank keys=["distances"]/]
    [@weightsExample]Give a weight for every root, in order:[/@weightsExample]
    [@doc.blank keys=["weights"]/]
  [/#if]
[/#macro]

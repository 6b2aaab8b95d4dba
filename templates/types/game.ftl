[#import "/common/words.ftl" as words]
[#import "/common/blanks.ftl" as blanks]
[#assign title = "A zero-sum game"]

[#macro rules matrix]
  [@doc.p]
    The row player picks a row and the column player, at the same time, a column. He then pays her the entry where they
    meet, so she wants it large and he wants it small.
  [/@doc.p]
  [@doc.display]A = [=matrix][/@doc.display]
[/#macro]

[#macro askStrategies first second]
  [@doc.part first]
    Find optimal strategies: the probabilities $p$ of the rows and $q$ of the columns.
  [/@doc.part]
  [@doc.part second]Find the value of the game.[/@doc.part]
[/#macro]

[#-- The coefficients of b^2, b and 1 as a polynomial, within a formula. --]
[#macro quadratic coefficients]
  [#local started = false]
  [#list coefficients.entries as c]
    [#if c.sign != 0]
      [#if c.sign < 0]-[#elseif started]+[/#if] [#if !c.abs.one || c?is_last][=c.abs][/#if] [=["b^2", "b", ""][c?index]]
      [#local started = true]
    [/#if]
  [/#list]
  [#if !started]0[/#if]
[/#macro]

[#macro statement problem]
  [#if problem.task == "solve"]
    [@rules problem.matrix/]
    [@askStrategies "a" "b"/]
  [#elseif problem.task == "lp"]
    [@rules problem.matrix/]
    [@doc.part "a"]
      Write the [=problem.player] player's problem as a linear program in the probabilities
      [@words.names problem.probabilities/] and a variable $v$ for the payment. It must allow every mixed strategy. A
      variable with no stated sign is free.
    [/@doc.part]
    [@doc.part "b"]Find an optimal strategy for the [=problem.player] player, and the value of the game.[/@doc.part]
  [#elseif problem.task == "dominance"]
    [@rules problem.matrix/]
    [@doc.part "a"]
      Find a row that she can do without, and a mix of the other rows that pays at least as much in every column.
    [/@doc.part]
    [@askStrategies "b" "c"/]
  [#elseif problem.task == "family"]
    [@doc.p]
      The row player picks a whole number $b$ from 1 to [=problem.rows]. The column player, at the same time, picks
      column 1 or column 2, and pays her $f(b)$ or $g(b)$, where
    [/@doc.p]
    [@doc.display]
      f(b) = [@quadratic problem.columns.rows[0]/], \qquad g(b) = [@quadratic problem.columns.rows[1]/].
    [/@doc.display]
    [@doc.part "a"]Use the shape of $f$ and $g$ to find two rows $b$ that are all she needs.[/@doc.part]
    [@askStrategies "b" "c"/]
  [#else]
    [@doc.p]
      A pack has [=problem.cards] cards, all of different ranks. Both players put in an ante of [=problem.ante]. The
      first draws a card, looks at it, and either folds, losing her ante, or bets [=problem.bet] more. After a bet the
      second either folds, losing his ante, or calls by matching the bet. Only then does he draw one of the other cards,
      and the higher card takes everything. She need only consider the strategies in which she bets with the top $b$ cards.
    [/@doc.p]
    [@doc.part "a"]
      For $b = [=problem.trial]$, find her average gain if he always calls, and if he always folds. A loss is a negative
      gain.
    [/@doc.part]
    [@doc.part "b"]Find a $b$ that is best for her, and the value of the game to her.[/@doc.part]
  [/#if]
[/#macro]

[#macro choosing game]
  [@doc.p]
    **Pure strategies.** The largest row minimum is [=game.floor] and the smallest column maximum is [=game.ceiling].
    [#if game.saddle]
      They agree, so the game has a saddle point and this is its value.
    [#else]
      They differ, so there is no saddle point and the value lies between them.
    [/#if]
  [/@doc.p]
  [@doc.p]
    [#if !game.envelope??]
      **The lines in play.** Solve either player's linear program, or try square parts of the matrix until the check
      below succeeds.
    [#elseif game.envelope == "column"]
      **The envelope.** With $q = (q_1, 1 - q_1)$, each row's payment is a straight line over $q_1$. She takes the
      highest line, so he looks for the lowest point of the upper envelope.
    [#else]
      **The envelope.** With $p = (p_1, 1 - p_1)$, each column's payment is a straight line over $p_1$. He takes the
      lowest line, so she looks for the highest point of the lower envelope.
    [/#if]
    This leaves [@words.numbered "row" game.rows?map(line -> line.number)/] against
    [@words.numbered "column" game.columns?map(line -> line.number)/].
  [/@doc.p]
[/#macro]

[#macro equations used]
  [@doc.display][#list used as line][=line.payment] = v[#sep], \qquad [/#list][/@doc.display]
[/#macro]

[#macro solving game]
  [#if game.figure??]
    [@doc.figure game.figure]
      The solid lines are in play. The heavy envelope is
      [#if game.envelope == "column"]lowest at $q_1 = [=game.q.entries[0]]$[#else]highest at $p_1 = [=game.p.entries[0]]$[/#if],
      where $v = [=game.value]$.
    [/@doc.figure]
  [/#if]
  [@doc.p]**The equations.** Every row that she uses pays the value $v$ against $q$:[/@doc.p]
  [@equations game.rows/]
  [@doc.p]Likewise for every column that he uses, against $p$:[/@doc.p]
  [@equations game.columns/]
  [@doc.p]
    Each player's probabilities also add up to 1. These equations are met by $p = [=game.p]$, $q = [=game.q]$ and
    $v = [=game.value]$.
  [/@doc.p]
  [@doc.p]
    **The check.** Against the columns, $p$ earns [=game.againstColumns], never less than $v$. Against the rows, $q$
    pays [=game.againstRows], never more than $v$. So neither player can do better.
  [/@doc.p]
  [@doc.result]$p = [=game.p]$ and $q = [=game.q]$ are optimal, and the value is [=game.value].[/@doc.result]
[/#macro]

[#macro programSolution problem solution]
  [@doc.p]
    **The program.**
    [#if problem.player == "row"]
      Let $v$ be a payment that she gets at least, whichever column he picks: that is one constraint for each column.
    [#else]
      Let $v$ be a payment that he makes at most, whichever row she picks: that is one constraint for each row.
    [/#if]
    A payment may be negative, so $v$ is free. The dual of this program is the other player's.
  [/@doc.p]
  [@words.program solution.program/]
  [@choosing solution.game/]
[/#macro]

[#macro dominanceSolution problem solution]
  [@doc.p]
    **The dominated row.** A row that is alone the best in some column cannot be dominated, so try the others.
    [#if solution.blend??]
      [#local blend = solution.blend]
      Mix row [=blend.first], with the weight $t$, and row [=blend.second], with the weight $1 - t$. To pay at least as
      much as row [=solution.row], the mix must meet one inequality for each column. Together they give
      $[=blend.least] \le t \le [=blend.most]$, so the weights [=solution.mix] will do:
    [#else]
      To pay at least as much as row [=solution.row], a mix must meet one inequality for each column. The weights
      [=solution.mix] do:
    [/#if]
  [/@doc.p]
  [@words.table rows=[
    [r"\text{column}"] + (1..solution.mixed.entries?size),
    [r"\text{the mix}"] + solution.mixed.entries,
    [r"\text{row " + solution.row + "}"] + problem.matrix.rows[solution.row - 1].entries
  ]/]
  [@doc.p]She loses nothing by playing the mix in place of row [=solution.row], so put $p_{[=solution.row]} = 0$.[/@doc.p]
  [@choosing solution.game/]
[/#macro]

[#macro familySolution problem solution]
  [@doc.p]
    **The shape.**
    [#if solution.shape == "convex"]
      Neither coefficient of $b^2$ is negative, so $f$ and $g$ are convex: each lies on or below its chord. A row
      between the ends is therefore dominated by the mix of rows 1 and [=problem.rows] that has the same average $b$.
      Only the two ends matter.
    [#else]
      Neither coefficient of $b^2$ is positive, so $f$ and $g$ are concave: each lies on or above its chords. Any mix of
      rows is therefore dominated by the mix of two neighbours that has the same average $b$. He takes the smaller of
      $f$ and $g$, so look where that is largest: rows [=solution.kept[0]] and [=solution.kept[1]].
    [/#if]
  [/@doc.p]
  [@words.table rows=[["b", "f(b)", "g(b)"]] + solution.kept?map(b -> [b] + solution.matrix.rows[b - 1].entries)/]
[/#macro]

[#macro pokerSolution problem solution]
  [#local n = problem.cards]
  [#local stake = problem.ante + problem.bet]
  [#local ante = (problem.ante == 1)?then("", problem.ante?c)]
  [@doc.p]
    **The payments.** She folds $[=n] - b$ of the [=n] cards, and loses [=problem.ante] on each. If he folds, she wins
    [=problem.ante] on each of the other $b$. If he calls, a showdown is worth [=stake]. Of the $[=n] \cdot [=n - 1]$
    deals, those with both cards among the top $b$ cancel in pairs, and she wins the $b([=n] - b)$ in which only hers is:
  [/@doc.p]
  [@doc.display]
    \text{call}(b) = \frac{[=stake] b([=n] - b)}{[=n] \cdot [=n - 1]}
    - \frac{[#if ante?has_content][=ante]([=n] - b)[#else][=n] - b[/#if]}{[=n]}, \qquad
    \text{fold}(b) = \frac{[#if ante?has_content][=ante](2b - [=n])[#else]2b - [=n][/#if]}{[=n]}.
  [/@doc.display]
  [@doc.p]
    **The best choice.** The payment against a call is a parabola with its top at $b = [=solution.peak]$.
    [#if solution.around?size > 1]Try the whole numbers on either side.[/#if]
    The table also has the $b$ of part (a).
  [/@doc.p]
  [#local shown = solution.around?filter(row -> row.b != problem.trial)]
  [@words.table rows=[["b", r"\text{call}", r"\text{fold}"]]
    + ([solution.trial] + shown)?map(row -> [row.b, row.call, row.fold])/]
  [@doc.p]
    By always calling he holds her to [=solution.best.call], whatever she does. With $b = [=solution.best.b]$ she gets
    that much, and no less if he folds. This is a saddle point, so neither needs to mix.
  [/@doc.p]
  [@doc.result]
    With $b = [=problem.trial]$ she gains [=solution.trial.call] against a call and [=solution.trial.fold] against a
    fold. No choice is better than the top [=solution.best.b] cards, and the value is [=solution.best.call].
  [/@doc.result]
  [@doc.figure solution.figure]Her average gain against each reply. He chooses the lower of the two.[/@doc.figure]
[/#macro]

[#macro solution problem solution]
  [#if problem.task == "poker"]
    [@pokerSolution problem solution/]
  [#else]
    [#if problem.task == "solve"]
      [@choosing solution.game/]
    [#elseif problem.task == "lp"]
      [@programSolution problem solution/]
    [#elseif problem.task == "dominance"]
      [@dominanceSolution problem solution/]
    [#else]
      [@familySolution problem solution/]
    [/#if]
    [@solving solution.game/]
  [/#if]
[/#macro]

[#macro entries problem]
  [#if problem.task == "poker"]
    [@doc.example key="call" lines=["-53/997"]]Write a number as:[/@doc.example]
    [@doc.blank keys=["call", "fold", "b", "value"]/]
  [#elseif problem.task == "lp"]
    [#local letter = (problem.player == "row")?then("p", "q")]
    [@blanks.program lines=["min 23 s + 29 t", "31 s - 37 t >= 41", "s, t >= 0"]]Write the program a line at a time:[/@blanks.program]
    [@doc.example key=letter lines=["(23/97, 41/97, ...)"]]Give a probability for every [=problem.player]:[/@doc.example]
    [@doc.blank keys=[letter, "value"]/]
  [#else]
    [#if problem.task == "dominance"]
      [@doc.example key="mix" lines=["(29/97, 0, 31/97, ...)"]]
        Give the number of the dominated row, and then a weight for every row, with 0 for that one:
      [/@doc.example]
      [@doc.blank keys=["row", "mix"]/]
    [#elseif problem.task == "family"]
      [@doc.example key="rows" lines=["(23, 41)"]]
        For p, the probabilities of your two rows are enough, in the same order. Name the rows by their b:
      [/@doc.example]
      [@doc.blank keys=["rows"]/]
    [/#if]
    [@doc.example key="p" lines=["(23/97, 0, 41/97, ...)"]]
      Write a strategy as its probabilities, in order, with 0 for a row or column that is not used:
    [/@doc.example]
    [@doc.blank keys=["p", "q", "value"]/]
  [/#if]
[/#macro]

type: written
title: The two halves of a free variable
given:
  question: |
    A free variable is replaced by $x = p - q$ with $p, q \ge 0$. Explain why $p$ and $q$ are never both basic. If $p$
    is basic, what is the reduced cost of $q$, and what does that say about raising $q$?
  rubric:
    - {points: 3, for: The column of $q$ is minus the column of $p$.}
    - {points: 3, for: "The columns of a basis are independent, so it cannot hold both."}
    - {points: 4, for: "The reduced cost of $q$ is 0, and raising it raises $p$ equally and leaves $x$ alone."}
  model-answer: |
    Wherever $x$ had the coefficient $a$, the variable $p$ has $a$ and $q$ has $-a$. So their columns add up to 0 and
    are dependent, while the columns of a basis are independent.

    Row operations keep the two columns opposite, in the objective row too. If $p$ is basic its reduced cost is 0, so
    that of $q$ is 0 as well. The column of $q$ is then minus a unit column: raising $q$ by $t$ raises $p$ by $t$, and
    changes neither $x$ nor any other variable.

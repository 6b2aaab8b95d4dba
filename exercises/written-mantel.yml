type: written
title: Mantel's theorem
random:
  numbers: {k: 10..999}
  question: |
    Prove that a graph with $n$ vertices and no triangle has at most $n^2/4$ edges. How many edges can such a graph
    have when $n = [=2*k+1]$? Describe one that has that many.
  rubric:
    - {points: 3, for: "The ends of an edge have no common neighbour, so their degrees add up to at most $n$."}
    - {points: 4, for: The count is completed to give $n^2/4$.}
    - {points: 3, for: "The number $[=k*(k+1)]$, with a graph that has it."}
  model-answer: |
    Let there be $m$ edges. The ends $u$ and $v$ of an edge have no common neighbour, so their degrees satisfy
    $d_u + d_v \le n$. Add this over the edges. Each $d_v$ is counted $d_v$ times, so $\sum d_v^2 \le mn$. By the
    Cauchy–Schwarz inequality $n \sum d_v^2 \ge (\sum d_v)^2 = 4m^2$. Hence $4m^2 \le mn^2$, and $m \le n^2/4$.

    For $n = [=2*k+1]$ the whole part of $n^2/4$ is $[=k*(k+1)]$. Split the vertices into groups of $[=k]$ and $[=k+1]$, and
    join every two that are in different groups. That gives $[=k*(k+1)]$ edges and no triangle.

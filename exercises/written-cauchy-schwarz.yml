type: written
title: The Cauchy–Schwarz inequality
random:
  numbers: {a: 2..12, b: 2..12, c: 2..12}
  question: |
    Prove that $(u \cdot v)^2 \le (u \cdot u)(v \cdot v)$ for all real vectors $u$ and $v$ of the same length. Use it
    to find the largest value of $[=a]x + [=b]y + [=c]z$ subject to $x^2 + y^2 + z^2 \le [=a^2+b^2+c^2]$.
  rubric:
    - {points: 5, for: A complete proof of the inequality.}
    - {points: 1, for: The case of a zero vector is covered.}
    - {points: 2, for: "The bound $[=a^2+b^2+c^2]$ is derived."}
    - {points: 2, for: A point that reaches the bound is given.}
  model-answer: |
    If $v = 0$ both sides are 0. Otherwise put $t = (u \cdot v)/(v \cdot v)$. Then
    $0 \le (u - tv) \cdot (u - tv) = u \cdot u - (u \cdot v)^2/(v \cdot v)$, and multiplying by $v \cdot v$ gives the
    inequality.

    Take $u = ([=a], [=b], [=c])$ and $v = (x, y, z)$. Then $u \cdot u = [=a^2+b^2+c^2]$ and
    $v \cdot v \le [=a^2+b^2+c^2]$, so $u \cdot v \le [=a^2+b^2+c^2]$. The point $v = u$ is feasible and reaches that value.

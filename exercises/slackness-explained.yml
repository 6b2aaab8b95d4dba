# Any type may carry an extra part that a person marks.
type: slackness
random:
  variables: 3
  constraints: 3
  coefficients: -2..6
written:
  share: 30%
  question: |
    Explain why a feasible $x$ and a dual feasible $y$ that satisfy complementary slackness are both optimal.
  rubric:
    - {points: 2, for: The slackness equations make the two objectives equal.}
    - {points: 1, for: Weak duality then rules out anything better.}
  model-answer: |
    For feasible $x$ and $y$ we have $c^T x \le y^T A x \le y^T b$. Each gap is a sum of terms, and each term is a
    variable times the slack of its partner constraint. Complementary slackness makes every term 0, so
    $c^T x = y^T b$. The same chain shows that no feasible point exceeds $y^T b$ and no dual feasible point goes below
    $c^T x$, so both are optimal.

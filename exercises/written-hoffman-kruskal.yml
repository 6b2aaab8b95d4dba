type: written
title: The theorem of Hoffman and Kruskal
given:
  question: |
    Let $A$ be totally unimodular, and let $b$ have whole entries. Prove that every vertex of
    $\{x : Ax \le b,\ x \ge 0\}$ has whole coordinates. Then give a matrix of whole numbers that is not totally
    unimodular, and a $b$ of whole numbers, for which this fails.
  rubric:
    - {points: 3, for: A vertex is a basic solution of the system with slack variables.}
    - {points: 3, for: "A basis matrix has determinant $1$ or $-1$, also when it has slack columns."}
    - {points: 2, for: Its inverse has whole entries.}
    - {points: 2, for: A correct counterexample.}
  model-answer: |
    With slack variables the system is $Ax + w = b$, and a vertex is a basic solution: its basic variables are
    $B^{-1} b$ and the others are 0. Expand $\det B$ along each slack column in turn. What is left is, up to sign, the
    determinant of a square submatrix of $A$, or 1 if no column is left. It is not 0, so it is $1$ or $-1$.

    The entries of $B^{-1}$ are cofactors divided by $\det B$, so they are whole, and so is $B^{-1} b$.

    For a counterexample take the one constraint $2x \le 1$, whose feasible set has the vertex $x = 1/2$.

type: written
title: Why the integer tableau has no fractions
given:
  question: |
    A program has whole numbers for data. In its integer tableau, each basic variable has the same coefficient $d$,
    which starts at 1 and becomes the pivot entry at each pivot. Prove that $d = |\det B|$, where $B$ is the basis
    matrix, and deduce that the constraint rows hold only whole numbers.
  rubric:
    - {points: 4, for: A pivot multiplies $\det B$ by the pivot entry of the ordinary tableau.}
    - {points: 3, for: Induction from the slack basis gives $d = |\det B|$.}
    - {points: 3, for: "By Cramer's rule or the adjugate, $d B^{-1}$ is a matrix of whole numbers."}
  model-answer: |
    At the start $B = I$ and $d = 1$. Suppose that $d = |\det B|$, and that the column $a$ enters in row $r$. Put
    $u = B^{-1} a$. The new basis matrix is $B E$, where $E$ is the identity with column $r$ replaced by $u$, so its
    determinant is $u_r \det B$. The integer tableau is $d$ times the ordinary one, so its pivot entry, the new $d$, is
    $d u_r$. As $u_r > 0$, that is the size of the new determinant.

    Each entry of $B^{-1}$ is a cofactor of $B$ divided by $\det B$, so $d B^{-1}$ has whole entries. The constraint
    rows are $d B^{-1}$ times the original ones, and so are whole too.

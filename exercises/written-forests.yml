type: written
title: Bases of the assignment program
given:
  question: |
    The assignment program has a variable $x_{ij}$ for each row $i$ and column $j$ of a table, and an equation for each
    row and each column. Think of $x_{ij}$ as an edge between row $i$ and column $j$. Prove that the columns of a set
    of these variables are linearly independent exactly when their edges contain no cycle.
  rubric:
    - {points: 4, for: "A cycle has even length, and alternating signs along it give a dependency."}
    - {points: 4, for: "A forest has a leaf, whose equation forces the coefficient of its edge to be 0."}
    - {points: 2, for: The argument is carried through to every edge of the forest.}
  model-answer: |
    The column of $x_{ij}$ has a 1 in the equation of row $i$, a 1 in that of column $j$, and zeros elsewhere.

    A cycle goes back and forth between rows and columns, so it has an even number of edges. Give them the
    coefficients $1$ and $-1$ in turn. Each vertex of the cycle meets one edge of each sign, so the combination is 0
    in every equation, and the columns are dependent.

    Now take a combination of the columns of a forest that is 0. If some coefficients are not 0, their edges form a
    forest too, which has a leaf. The equation of that leaf holds just one of those edges, so its coefficient is 0
    after all. Hence the columns are independent.

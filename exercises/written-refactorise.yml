type: written
title: Why refactorise?
random:
  numbers: {k: 12..60, cost: 3..40}
  question: |
    The revised simplex method keeps the basis as a product of eta matrices, and gains one factor with each pivot.
    Give two reasons to throw the product away from time to time and factorise the basis afresh.

    Suppose that a fresh start costs $[=cost*k^2]$ operations, and that a pivot costs $[=2*cost]$ operations for each factor
    gained since then. How many pivots between fresh starts make the average cost of a pivot least?
  rubric:
    - {points: 3, for: "Each solve passes through every factor, so pivots grow slower and storage grows."}
    - {points: 3, for: "In floating point, rounding errors pile up along the product."}
    - {points: 4, for: "The average cost is set up as a function of the period, and is least at $[=k]$."}
  model-answer: |
    Each pivot solves two systems by running through all the factors, so its time, like the storage, grows with their
    number. In floating point each factor also adds its rounding error, and a small pivot magnifies the earlier ones.
    A factorisation from the original columns is short and carries none of those errors.

    With period $s$, the pivots meet $0, 1, \dots, s - 1$ factors, so a pivot costs on average
    $[=cost*k^2]/s + [=cost](s - 1)$. The two parts that vary have a fixed product, so their sum is least when they
    are equal: $s^2 = [=k^2]$, and $s = [=k]$.

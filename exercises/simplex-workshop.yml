# A fixed problem: everybody gets this one.
type: simplex
notation: z-row
weights: {work: 80, conclusions: 20}
given:
  lp: |
    max 4 x1 + 5 x2
    x1 + x2 <= 5
    x1 + 2 x2 <= 8
    2 x1 + x2 <= 8
    x1, x2 >= 0

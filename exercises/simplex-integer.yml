type: simplex
title: Pivoting without fractions
notation: integer
slacks: x
rule: largest
random:
  variables: 3
  constraints: 3
  coefficients: -2..6
  right-sides: 2..12
  pivots: 2
  max-denominator: 12
  max-numerator: 200

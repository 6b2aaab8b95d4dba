type: simplex
notation: dictionary
random:
  variables: 2
  constraints: 3
  coefficients: -2..6
  right-sides: 2..15
  pivots: 2
  max-denominator: 6
  max-numerator: 99
  optima: many

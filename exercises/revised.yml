type: revised
random:
  variables: 3
  constraints: 3
  coefficients: -1..5
  right-sides: 2..12
  pivots: 1
  max-denominator: 8

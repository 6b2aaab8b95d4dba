type: eta
convention: basis
random:
  variables: 3
  constraints: 3
  coefficients: -2..5
  pivots: 3
  max-denominator: 6

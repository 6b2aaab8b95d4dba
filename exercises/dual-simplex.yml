type: dual-simplex
notation: dictionary
random:
  variables: 2
  constraints: 3
  coefficients: -2..6
  right-sides: 1..12
  pivots: 2
  max-denominator: 12
  outcome: [optimal, optimal, infeasible]

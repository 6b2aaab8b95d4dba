type: two-phase
method: artificial
notation: tableau
random:
  variables: 2
  constraints: 3
  coefficients: -2..6
  right-sides: 2..12
  pivots: 3
  max-denominator: 12
  outcome: [optimal, optimal, infeasible]

type: two-phase
method: auxiliary
notation: dictionary
random:
  variables: 2
  constraints: 3
  coefficients: -2..5
  right-sides: 1..10
  pivots: 3
  max-denominator: 12
  outcome: [optimal, optimal, infeasible]

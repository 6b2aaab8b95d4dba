type: two-phase
method: infeasible-row
notation: integer
slacks: x
rule: bland
random:
  variables: 3
  constraints: 3
  coefficients: -2..5
  right-sides: 2..12
  infeasible-rows: 2
  pivots: 3
  max-denominator: 12
  outcome: [optimal, optimal, infeasible]

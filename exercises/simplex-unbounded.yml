# The title does not give the outcome away.
type: simplex
notation: z-row
slacks: s
rule: bland
random:
  variables: 2
  constraints: 3
  coefficients: -5..5
  right-sides: 1..12
  pivots: 2
  max-denominator: 5
  max-numerator: 99
  outcome: unbounded

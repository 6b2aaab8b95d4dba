# Two variables, so that the solution can draw the region. No legal path is shorter than two pivots.
type: simplex
notation: tableau
rule: any
random:
  variables: 2
  constraints: 3
  coefficients: -3..9
  right-sides: 2..20
  pivots: 2
  shortest-path: 2
  max-denominator: 6
  outcome: optimal

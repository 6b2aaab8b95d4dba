type: sensitivity
task: right-side
notation: dictionary
random:
  variables: 3
  constraints: 3
  coefficients: -1..4
  objective: 1..9
  right-sides: 4..20
  max-denominator: 6

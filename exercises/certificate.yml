# About a third of the class gets each ending. In two variables a sketch finds it.
type: certificate
random:
  variables: 2
  constraints: 3
  coefficients: -4..5
  outcome: any
  max-denominator: 3

# Minima, equations and free variables, where the signs of the multipliers need care.
type: certificate
random:
  variables: 3
  constraints: 3
  coefficients: -3..4
  form: mixed
  max-denominator: 3

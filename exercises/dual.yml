# A maximum or a minimum, with a constraint of each sense and a variable of each sign.
type: dual
random:
  variables: 3
  constraints: 3
  coefficients: -4..6
  form: mixed

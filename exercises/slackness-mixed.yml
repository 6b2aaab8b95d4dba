# A maximum or a minimum, with constraints of several senses and variables of any sign.
type: slackness
random:
  variables: 3
  constraints: 3
  coefficients: -3..5
  form: mixed

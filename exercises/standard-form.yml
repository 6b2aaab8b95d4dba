# To a maximum with "at most" rows, from a minimum with every kind of constraint and variable.
type: standard-form
task: inequalities
random:
  variables: 3
  constraints: 3
  coefficients: -4..6

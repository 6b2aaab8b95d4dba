# To a minimum with equations, as in a course in matrix form.
type: standard-form
task: equalities
random:
  variables: 3
  constraints: 3
  coefficients: -4..6

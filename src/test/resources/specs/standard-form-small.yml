type: standard-form
task: equalities
random: {variables: 3, constraints: 2, coefficients: -3..5}

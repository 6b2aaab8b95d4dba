type: sensitivity
notation: integer
slacks: x
random: {variables: 2, constraints: 3, coefficients: -3..9, max-denominator: 12}

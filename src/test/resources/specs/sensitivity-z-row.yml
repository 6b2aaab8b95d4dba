type: sensitivity
task: column
notation: z-row
random: {variables: 2, constraints: 2, coefficients: -3..9, max-denominator: 6}

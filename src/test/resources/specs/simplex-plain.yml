type: simplex
notation: z-row
random: {variables: 3, constraints: 3, coefficients: -3..9, pivots: 2..3, max-denominator: 12}

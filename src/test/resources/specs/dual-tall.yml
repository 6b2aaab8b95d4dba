type: dual
random: {variables: 3, constraints: 4, coefficients: -4..6}

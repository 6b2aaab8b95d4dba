type: certificate
random: {variables: 2, constraints: 3, coefficients: -4..5, form: mixed, max-denominator: 3}

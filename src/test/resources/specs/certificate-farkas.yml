type: certificate
random: {variables: 3, constraints: 4, coefficients: -4..5, outcome: infeasible, max-denominator: 3}

type: dual-simplex
notation: integer
rule: bland
random: {variables: 3, constraints: 2, coefficients: -2..5, pivots: 2..3, max-denominator: 12}

type: simplex
notation: integer
rule: bland
random: {variables: 3, constraints: 3, coefficients: -2..4, pivots: 2..4, max-denominator: 9, degenerate: yes}

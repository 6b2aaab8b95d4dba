type: simplex
rule: largest
random: {variables: 3, constraints: 2, coefficients: -4..5, pivots: 1..2, max-denominator: 6, outcome: unbounded}

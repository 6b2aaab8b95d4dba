type: two-phase
notation: z-row
rule: largest
random: {variables: 3, constraints: 2, coefficients: -2..5, equalities: 1, pivots: 2..4, max-denominator: 12, outcome: [optimal, unbounded]}

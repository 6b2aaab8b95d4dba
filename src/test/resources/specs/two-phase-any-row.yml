type: two-phase
method: infeasible-row
random: {variables: 2, constraints: 3, coefficients: -2..5, pivots: 2..3, max-denominator: 12, outcome: [unbounded, infeasible]}

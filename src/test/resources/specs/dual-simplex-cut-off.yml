type: dual-simplex
task: add-row
rule: largest
random: {variables: 3, constraints: 2, coefficients: -2..5, right-sides: 1..12, pivots: 1..2, max-denominator: 12, outcome: [optimal, infeasible]}

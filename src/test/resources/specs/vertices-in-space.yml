type: vertices
task: basic-solutions
slacks: x
random: {variables: 3, constraints: 2, coefficients: -2..4, right-sides: 1..12, degenerate: no, max-denominator: 4}

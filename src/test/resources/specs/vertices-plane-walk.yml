type: vertices
task: to-vertex
slacks: s
random: {variables: 2, constraints: 3, coefficients: -2..4, right-sides: 2..24, moves: 2, max-denominator: 3}

type: convexity
task: gauss-lucas
given: {roots: [[0, 1], [0, 1], [2, 1]], critical: [4/3, 1]}

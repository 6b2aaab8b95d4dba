type: convexity
task: extreme
given: {points: [[0, 0], [1, 1], [3, 3]]}

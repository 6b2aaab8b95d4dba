type: game
task: family
given: {columns: [[-1, 6, 0], [0, 1, 20]], rows: 6}

type: game
task: dominance
random: {rows: 3, columns: 3, payoffs: -4..6, max-denominator: 12}

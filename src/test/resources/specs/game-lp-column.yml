type: game
task: lp
player: column
random: {rows: 3, columns: 2, payoffs: -7..6, max-denominator: 12}

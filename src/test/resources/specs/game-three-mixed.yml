type: game
random: {rows: 3, columns: 3, payoffs: -3..4, support: 3, max-denominator: 30}

type: regression
norm: sum
random: {points: 4, x: 0..5, y: 0..12, max-denominator: 4, optima: many}

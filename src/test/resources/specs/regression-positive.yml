type: regression
signs: positive
random: {points: 5, x: -2..5, y: -4..9, max-denominator: 6}

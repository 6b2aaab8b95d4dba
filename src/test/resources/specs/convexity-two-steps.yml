type: convexity
random: {dimension: 2, points: 5, coordinates: -2..3, max-denominator: 24}

type: convexity
task: extreme
random: {dimension: 3, points: 6, coordinates: -3..4, inner: 1, max-denominator: 20}

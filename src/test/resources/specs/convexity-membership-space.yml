type: convexity
task: membership
random: {dimension: 3, points: 6, coordinates: -2..3, inside: either, max-denominator: 20}

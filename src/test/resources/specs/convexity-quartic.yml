type: convexity
task: gauss-lucas
random: {degree: 4, coordinates: -4..4, max-denominator: 60}

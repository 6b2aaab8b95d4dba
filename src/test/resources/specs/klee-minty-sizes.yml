type: klee-minty
random: {dimension: 2..4, base: 2..10, growth: 5..100, scale: 1..3}

type: birkhoff
max-terms: 5
random: {size: 5, terms: 3..4, denominator: 8..10}

type: assignment
random: {size: 5, utilities: -9..9, rounds: 1..4}

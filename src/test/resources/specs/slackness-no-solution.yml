type: slackness
random: {variables: 3, constraints: 2, coefficients: -2..6, point: not-optimal, dual: none}

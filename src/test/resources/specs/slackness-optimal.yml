type: slackness
random: {variables: 4, constraints: 4, coefficients: -2..4, point: optimal, form: mixed, dual: many}

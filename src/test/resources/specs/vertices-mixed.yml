type: vertices
random: {constraints: 3, coefficients: -2..4, right-sides: 2..18, form: mixed, max-denominator: 3}

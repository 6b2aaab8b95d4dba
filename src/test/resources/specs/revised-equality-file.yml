type: revised
variant: eta-file
rule: bland
random: {form: equality, variables: 4, constraints: 2, coefficients: -2..4, pivots: 2, max-denominator: 12}

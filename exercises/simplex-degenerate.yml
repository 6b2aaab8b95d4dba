type: simplex
title: A tie in the ratio test
notation: tableau
rule: lexicographic
random:
  variables: 2
  constraints: 3
  coefficients: -2..6
  right-sides: 2..12
  pivots: 2..3
  max-denominator: 6
  max-numerator: 99
  degenerate: yes

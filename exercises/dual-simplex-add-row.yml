type: dual-simplex
title: Adding a constraint
task: add-row
notation: tableau
random:
  variables: 2
  constraints: 2
  coefficients: 1..5
  right-sides: 4..18
  pivots: 1
  max-denominator: 8

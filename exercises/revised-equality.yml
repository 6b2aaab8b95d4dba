type: revised
title: The simplex method in matrix form
random:
  form: equality
  variables: 4
  constraints: 2
  coefficients: -2..5
  pivots: 1
  max-denominator: 8
  outcome: [optimal, optimal, unbounded]

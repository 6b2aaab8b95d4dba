type: vertices
title: Moving to a vertex
task: to-vertex
random:
  variables: 3
  constraints: 3
  coefficients: -1..3
  objective: 1..6
  right-sides: 3..20
  moves: 2
  max-denominator: 3

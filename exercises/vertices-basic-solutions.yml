# Ten choices of basis, three of which give the same degenerate vertex.
type: vertices
title: Basic solutions
task: basic-solutions
random:
  variables: 2
  constraints: 3
  coefficients: -2..4
  objective: 1..9
  right-sides: 1..18
  degenerate: yes
  max-denominator: 3

type: vertices
title: Solving by a sketch
task: graphical
random:
  constraints: 3
  coefficients: -2..4
  objective: 1..9
  right-sides: 2..18
  max-denominator: 3

# No single row dominates another: it takes a mix of two.
type: game
title: A dominated row
task: dominance
random:
  rows: 4
  columns: 2
  payoffs: -6..9
  max-denominator: 12

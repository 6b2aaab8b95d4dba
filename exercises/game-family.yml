# About half the class gets convex rows, and the rest concave ones.
type: game
title: A family of rows
task: family
random:
  rows: 6..9
  shape: either
  max-denominator: 20

type: regression
norm: max
random:
  points: 4
  x: 0..6
  y: 0..15
  max-denominator: 4

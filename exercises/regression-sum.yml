type: regression
norm: sum
random:
  points: 5
  x: 0..6
  y: 0..15
  max-denominator: 4

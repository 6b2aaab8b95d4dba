type: cycling
notation: dictionary
random:
  pivots: 2..3
  max-denominator: 16
  max-numerator: 99

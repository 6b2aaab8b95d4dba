type: birkhoff
random:
  size: 4
  terms: 3
  denominator: 6..12

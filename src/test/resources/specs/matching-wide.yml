type: matching
given:
  matrix: [[1, 1, 0, 0], [0, 0, 0, 0], [1, 0, 0, 1]]

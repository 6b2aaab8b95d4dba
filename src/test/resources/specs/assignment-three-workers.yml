type: assignment
task: three-index
given:
  utilities: [[[9, 1, 2], [3, 8, 1], [2, 2, 4]], [[1, 9, 3], [8, 2, 2], [1, 3, 5]], [[2, 1, 3], [4, 2, 1], [3, 2, 7]]]

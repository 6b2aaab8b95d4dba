# About half the class gets a totally unimodular matrix. The others' differ from one in a single entry.
type: unimodular
task: matrix
random:
  rows: 5
  columns: 6
  structure: either
  answer: either
  witness: 3..4

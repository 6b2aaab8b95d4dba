# The matrix is never totally unimodular, yet about half the class gets an integral polygon.
type: unimodular
task: polyhedron
random:
  constraints: 3
  coefficients: -3..4
  answer: either

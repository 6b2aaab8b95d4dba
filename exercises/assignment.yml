# The Hungarian method changes the potentials twice.
type: assignment
random:
  size: 4
  utilities: 1..15
  rounds: 2

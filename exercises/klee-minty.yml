# Write the cube, follow the largest-coefficient rule round it, and find the short way.
type: klee-minty
task: all
random:
  dimension: 3
  base: 2..6
  growth: 5..20
  scale: 1..9

type: klee-minty
task: cube
random:
  dimension: 4
  base: 2..6
  growth: 5..20
  scale: 1..9

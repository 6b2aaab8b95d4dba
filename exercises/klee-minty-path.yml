type: klee-minty
task: path
random:
  dimension: 3
  base: 2..6
  growth: 5..20
  scale: 1..9

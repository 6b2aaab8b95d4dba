type: max-flow
random:
  nodes: 7
  arcs: 11..12
  capacities: 2..9
  paths: 4

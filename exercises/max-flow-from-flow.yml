# The given flow cannot reach the maximum unless some of it is undone along a backward arc.
type: max-flow
random:
  nodes: 7
  arcs: 11..12
  capacities: 2..9
  start: flow
  paths: 2..3

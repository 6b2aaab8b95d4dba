# About half the class gets a maximum flow, so the answer cannot be passed round.
type: max-flow
task: labelling
random:
  nodes: 8
  arcs: 13..14
  capacities: 2..9
  rounds: 3..5
  maximum: either

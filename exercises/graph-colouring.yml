# About half the class gets a bipartite graph, so the answer cannot be passed round.
type: graph
title: Two colours or an odd cycle
task: colouring
random:
  vertices: 9
  edges: 11..12
  bipartite: either

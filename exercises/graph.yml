type: graph
title: Adjacency matrix and degrees
task: adjacency
random:
  vertices: 6
  edges: 8..9

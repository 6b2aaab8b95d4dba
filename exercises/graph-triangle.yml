type: graph
title: Many edges force a triangle
task: triangle
random:
  vertices: 7
  edges: 13

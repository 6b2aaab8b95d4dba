type: graph
title: Breadth-first search
task: breadth-first
random:
  vertices: 9
  edges: 12..13
  depth: 3..4

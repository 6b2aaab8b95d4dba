type: graph
title: Even degrees and cycles
task: cycles
random:
  vertices: 8
  edges: 12..13
  cycles: 3

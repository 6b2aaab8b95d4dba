type: graph
task: colouring
given:
  vertices: [a, b, c, d, v2, v10, z]
  edges: [[a, b], [c, b], [d, v2], [v2, v10]]

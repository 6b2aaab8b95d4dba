type: max-flow
given:
  arcs: [[s, a, 5/2], [s, v1, 4], [a, v1, 1], [v1, a, 2], [a, depot, 4], [v1, depot, 1/3], [depot, s, 1]]
  source: s
  sink: depot
  flow: [1, 0, 0, 0, 1, 0, 0]

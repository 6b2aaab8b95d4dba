type: graph
task: breadth-first
random: {vertices: 12, edges: 15..18, depth: 4..5}

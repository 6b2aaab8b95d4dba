type: max-flow
random: {nodes: 11, arcs: 19..21, capacities: 5..40, paths: 5..7}

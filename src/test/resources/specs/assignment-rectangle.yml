type: assignment
task: basis
random: {size: 4, cells: 7, basic: either, shortest-cycle: 4}

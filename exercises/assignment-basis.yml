# About half the class gets a cycle, and it is never a plain rectangle.
type: assignment
title: Bases of the assignment problem
task: basis
random:
  size: 5
  cells: 9
  basic: either
  shortest-cycle: 6

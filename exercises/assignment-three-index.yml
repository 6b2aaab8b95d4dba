# For about two students in three, fractions beat every whole assignment.
type: assignment
title: Assignment with three indices
task: three-index
random:
  size: 2
  utilities: 1..12
  optimum: either

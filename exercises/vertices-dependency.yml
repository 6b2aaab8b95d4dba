# Half the class shows that three variables are never all basic, and half that they are never all nonbasic.
type: vertices
title: Variables that no basis leaves out
task: dependency
random:
  variables: 4
  constraints: 3
  coefficients: -3..6
  objective: 1..9
  right-sides: 4..20
  never: either
  count: 3

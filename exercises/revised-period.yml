type: revised
title: When to refactorise
task: period
random:
  alpha: [3/2, 5/3, 2, 7/3, 5/2]
  m: 16..5000

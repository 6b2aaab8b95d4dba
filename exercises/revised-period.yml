type: revised
title: When to refactorise
task: period
random:
  alpha: [3/2, 5/3, 7/3, 5/2, 8/3]
  m: 16..5000

type: revised
title: Updating an inverse
task: update
random:
  size: 3
  coefficients: -2..3
  max-denominator: 6

type: convexity
title: The Gauss–Lucas theorem
task: gauss-lucas
random:
  degree: 3
  coordinates: -8..8
  max-denominator: 60

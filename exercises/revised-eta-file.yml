type: revised
title: The revised method with an eta file
variant: eta-file
rule: largest
random:
  variables: 3
  constraints: 3
  coefficients: -1..5
  right-sides: 2..12
  pivots: 2
  max-denominator: 8

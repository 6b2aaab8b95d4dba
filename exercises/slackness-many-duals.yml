type: slackness
title: A degenerate point
random:
  variables: 3
  constraints: 3
  coefficients: -1..5
  dual: many

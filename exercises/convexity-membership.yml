# About half the class gets a point inside the hull.
type: convexity
title: Inside or separated
task: membership
random:
  dimension: 2
  points: 5
  coordinates: -4..6
  inside: either
  max-denominator: 12

# Four points in the plane, so one step of Carathéodory's proof is enough.
type: convexity
title: Carathéodory's theorem
random:
  dimension: 2
  points: 4
  coordinates: -4..6
  max-denominator: 20

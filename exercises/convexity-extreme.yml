# One point lies on an edge of the hull, and one inside it.
type: convexity
title: Extreme points
task: extreme
random:
  dimension: 2
  points: 7
  coordinates: -4..6
  inner: 2
  on-edge: yes
  max-denominator: 12

# About half the class gets a matrix with a perfect matching, so the answer cannot be passed round.
type: matching
random:
  size: 6
  ones: 15..17
  perfect: either

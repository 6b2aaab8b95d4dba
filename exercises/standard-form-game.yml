# The row player's program for the game (2 -5; -4 3), whose value v is negative.
type: standard-form
title: A game in standard form
given:
  lp: |
    max v
    2 p1 - 4 p2 - v >= 0
    -5 p1 + 3 p2 - v >= 0
    p1 + p2 = 1
    p1, p2 >= 0
    v free

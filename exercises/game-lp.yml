# Every draw has a negative value, so v has to be free.
type: game
title: The linear program of a game
task: lp
player: row
random:
  rows: 2
  columns: 3
  payoffs: -7..6
  max-denominator: 12

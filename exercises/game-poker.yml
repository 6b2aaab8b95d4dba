type: game
title: One-card poker
task: poker
random:
  cards: 10..60
  ante: 1..5
  bet: 1..5

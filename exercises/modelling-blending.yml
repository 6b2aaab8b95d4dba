# The size of the batch is not fixed, so each share is a ratio that the student must make linear.
type: modelling
title: A blend
random:
  words:
    - {firm: foundry, blend: an alloy, source: scrap, good: copper, bad: lead}
    - {firm: mill, blend: a feed, source: meal, good: protein, bad: ash}
    - {firm: garden supplier, blend: a fertiliser, source: compound, good: potash, bad: salt}
  numbers:
    good1: 45..60 by 5
    good2: 10..20 by 5
    good3: 25..40 by 5
    bad1: 1..3
    bad2: 2..4
    bad3: 8..12
    cost1: 70..95 by 5
    cost2: 30..50 by 5
    cost3: 25..45 by 5
    least: 28..38 by 2
    most: 5..7
    batch: 40..90 by 10
    stock: 20..35 by 5
  story: |
    A {firm} makes {blend} by mixing three kinds of {source}, with no loss of weight. The table gives the percentages by
    weight of {good} and of {bad} in each kind, and its cost in euros a tonne.

    The {firm} needs at least {batch} tonnes of the mixture, which must be at least {least}% {good} and at most
    {most}% {bad}. Only {stock} tonnes of kind 2 can be had. The total cost is to be as low as possible.
  table: |
    {source} | {good}  | {bad}  | cost
    kind 1   | {good1} | {bad1} | {cost1}
    kind 2   | {good2} | {bad2} | {cost2}
    kind 3   | {good3} | {bad3} | {cost3}
  variables:
    x1: the tonnes used of kind 1
    x2: the tonnes of kind 2
    x3: the tonnes of kind 3
  lp: |
    min {cost1} x1 + {cost2} x2 + {cost3} x3
    x1 + x2 + x3 >= {batch}                                           # the weight of the mixture
    {good1} x1 + {good2} x2 + {good3} x3 >= {least} (x1 + x2 + x3)    # the share of {good} in the whole mixture
    {bad1} x1 + {bad2} x2 + {bad3} x3 <= {most} (x1 + x2 + x3)        # the share of {bad} in the whole mixture
    x2 <= {stock}                                                     # the supply of kind 2
    x1, x2, x3 >= 0

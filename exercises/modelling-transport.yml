type: modelling
title: A transport plan
random:
  words:
    - {goods: flour, source: mill, sources: mills, sink: bakery, sinks: bakeries}
    - {goods: gravel, source: quarry, sources: quarries, sink: site, sinks: building sites}
    - {goods: paper, source: depot, sources: depots, sink: printer, sinks: printers}
  numbers:
    c11: 2..12
    c12: 2..12
    c13: 2..12
    c21: 2..12
    c22: 2..12
    c23: 2..12
    supply1: 50..80 by 5
    supply2: 50..80 by 5
    demand1: 20..45 by 5
    demand2: 20..45 by 5
    demand3: 20..45 by 5
  story: |
    Two {sources} send {goods} to three {sinks}. The table gives the cost in euros of sending one tonne along each
    route.

    This week {source} 1 can send up to {supply1} tonnes, and {source} 2 up to {supply2}. The {sinks} must receive
    exactly {demand1}, {demand2} and {demand3} tonnes, in that order. The total cost is to be as low as possible.
  table: |
    from       | to {sink} 1 | to {sink} 2 | to {sink} 3
    {source} 1 | {c11}       | {c12}       | {c13}
    {source} 2 | {c21}       | {c22}       | {c23}
  variables:
    x11: the tonnes sent from {source} 1 to {sink} 1
    x12: those from 1 to 2
    x13: those from 1 to 3
    x21: those from 2 to 1
    x22: those from 2 to 2
    x23: those from 2 to 3
  lp: |
    min {c11} x11 + {c12} x12 + {c13} x13 + {c21} x21 + {c22} x22 + {c23} x23
    x11 + x12 + x13 <= {supply1}   # the supply of {source} 1
    x21 + x22 + x23 <= {supply2}   # the supply of {source} 2
    x11 + x21 = {demand1}          # the demand of {sink} 1
    x12 + x22 = {demand2}          # the demand of {sink} 2
    x13 + x23 = {demand3}          # the demand of {sink} 3
    x11, x12, x13, x21, x22, x23 >= 0

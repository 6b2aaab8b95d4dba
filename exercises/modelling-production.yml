# Each {gap} is filled from `numbers` or `words`. A comment in `lp` names its constraint in solutions and feedback.
type: modelling
title: A production plan
random:
  words:
    - {firm: joinery, first: tables, second: desks, third: shelves, stage1: sawing, stage2: sanding}
    - {firm: pottery, first: vases, second: bowls, third: jugs, stage1: shaping, stage2: glazing}
    - {firm: tailor, first: coats, second: jackets, third: skirts, stage1: cutting, stage2: sewing}
  numbers:
    a1: 2..6
    a2: 1..5
    a3: 1..4
    b1: 1..4
    b2: 2..6
    b3: 1..5
    cost1: 20..45 by 5
    cost2: 15..40 by 5
    cost3: 10..25 by 5
    price1: 70..120 by 5
    price2: 60..110 by 5
    price3: 40..70 by 5
    hours1: 120..240 by 10
    hours2: 120..240 by 10
    order: 4..12
    ratio: 2..4
  story: |
    A {firm} makes {first}, {second} and {third}, and sells all that it makes. The table gives the hours of work, the
    cost of materials and the selling price of one item, with money in euros.

    Next month there are {hours1} hours for {stage1} and {hours2} hours for {stage2}. A customer has ordered {order}
    {second}, so at least that many must be made. The number of {third} may be at most {ratio} times the number of
    {first}. The {firm} wants the largest profit: its sales less the cost of materials. Items may be left part finished,
    so the numbers need not be whole.
  table: |
    item     | {stage1} | {stage2} | materials | price
    {first}  | {a1}     | {b1}     | {cost1}   | {price1}
    {second} | {a2}     | {b2}     | {cost2}   | {price2}
    {third}  | {a3}     | {b3}     | {cost3}   | {price3}
  variables:
    x1: the number of {first}
    x2: the number of {second}
    x3: the number of {third}
  lp: |
    max {price1 - cost1} x1 + {price2 - cost2} x2 + {price3 - cost3} x3
    {a1} x1 + {a2} x2 + {a3} x3 <= {hours1}   # the hours for {stage1}
    {b1} x1 + {b2} x2 + {b3} x3 <= {hours2}   # the hours for {stage2}
    x2 >= {order}                             # the order for {second}
    x3 <= {ratio} x1                          # the limit on {third}
    x1, x2, x3 >= 0
